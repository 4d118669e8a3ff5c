"""The Processing provider: parameters in, a study, layers out."""
