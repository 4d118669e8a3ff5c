"""Where the ITU publishes its coefficients for sky wave."""

from __future__ import annotations

import os
from urllib.parse import quote

# One commit, so that results do not change under the user.
_ROOT = (
    "https://raw.githubusercontent.com/ITU-R-Study-Group-3/ITU-R-HF/"
    "82017594a1c6cacfaa7e86954c4ae7b3a5825a3d/P533/Data"
)


def hf_url(name: str) -> str:
    """Returns the address of a file, at the ITU or at the user's mirror."""
    root = os.environ.get("RADIOPATH_HF_URL", "").strip() or _ROOT
    return f"{root.rstrip('/')}/{quote(name)}"
