"""HF sky wave by the method of ITU-R P.533. Start at `prediction.py`.

Arrays hold one value for each circuit, and angles are in radians unless their names say otherwise.
Equation and table numbers are those of P.533-14, unless another Recommendation is named.
"""
