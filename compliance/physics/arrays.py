"""The array types of this package."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Number = Any  # a float or an array of them; numpy's own types cannot say "the same as came in"
