"""The paper's formulas for triangles, as a NumPy user would write them: no salvage, penalty, optimism or checks."""

import numpy as np
from numpy.typing import NDArray

Column = NDArray[np.float64]


def best_order(cost: Column, price: Column, low: Column, likely: Column, high: Column) -> Column:
    level = 2 * (price - cost) / price
    order = np.where(level <= 1, low + level * (likely - low), likely + (level - 1) * (high - likely))
    return np.where(price > cost, order, 0)


def leftover(stock: Column, low: Column, likely: Column, high: Column) -> Column:
    """The expected leftover of a stock that is not above the support."""
    rising = np.clip(stock, low, likely) - low
    falling = np.maximum(stock - likely, 0)
    return rising * rising / (4 * (likely - low)) + falling / 2 + falling * falling / (4 * (high - likely))


def mean(low: Column, likely: Column, high: Column) -> Column:
    return (low + 2 * likely + high) / 4
