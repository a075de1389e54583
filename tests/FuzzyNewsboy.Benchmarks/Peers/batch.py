"""Prints the median seconds and the total profit for single products, and then for pairs."""

import statistics
import sys
import timeit

import numpy as np
from formulas import Column, best_order, leftover, mean

ROWS = 4_000_000
data = np.fromfile(sys.argv[1])
table, tau = data[: 5 * ROWS].reshape(5, ROWS), data[5 * ROWS :]


def plan(cost: Column, price: Column, *demand: Column) -> tuple[Column, Column, Column]:
    order = best_order(cost, price, *demand)
    left = leftover(order, *demand)
    return order, left, (price - cost) * order - price * left


def singles() -> Column:
    return plan(*table)[2]


def pairs() -> Column:
    first, second = table[:, : ROWS // 2], table[:, ROWS // 2 :]
    order1, left1, profit1 = plan(*first)
    order2, left2, profit2 = plan(*second)
    threshold = order2 - tau * (mean(*first[2:]) - order1 + left1)
    return profit1 + profit2 + second[1] * (left2 - leftover(threshold, *second[2:]))


for work in (singles, pairs):
    print(statistics.median(timeit.repeat(work, number=1, repeat=15)), work().sum())
