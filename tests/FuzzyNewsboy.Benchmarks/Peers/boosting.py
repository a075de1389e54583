"""Pooled quantile boosting, the forecaster's peer.

    boosting.py HISTORY FROM TO [FEATURE ...]

Fits once on the days before FROM, and prints each series' order for each day up to TO, at each ratio, as CSV.
"""

import sys

import numpy as np
import pandas as pd
from sklearn.ensemble import HistGradientBoostingRegressor

RATIOS = [0.1, 0.25, 0.5, 0.75, 0.9]
LAGS = [1, 2, 3, 7, 14, 21, 28, 364]
SPEEDS = [0.03, 0.1, 0.3]


def inputs(series: pd.DataFrame, features: list[str]) -> pd.DataFrame:
    """One series' inputs. Each uses only earlier sales, and is divided by the smoothed level."""
    sales, dates = series.quantity, series.date.dt
    level = sales.shift().ewm(alpha=0.05).mean() + 0.01 * sales.shift().expanding().mean() + 1e-3
    columns = {f"lag{lag}": sales.shift(lag) / level for lag in LAGS}
    for speed in SPEEDS:
        columns[f"level{speed}"] = sales.shift().ewm(alpha=speed).mean() / level
        by_weekday = sales.groupby(dates.weekday).transform(lambda same, speed=speed: same.shift().ewm(alpha=speed).mean())
        columns[f"weekday{speed}"] = by_weekday / level
    columns["spread"] = (sales - sales.shift(7)).abs().shift().ewm(alpha=0.05).mean() / level
    columns |= {"level": level, "weekday": dates.weekday, "day": dates.day, "month": dates.month, "year_day": dates.dayofyear}
    return pd.DataFrame(columns).join(series[["product_code", *features]])


def main(path: str, first: str, last: str, *features: str) -> None:
    history = pd.read_csv(path, parse_dates=["date"]).sort_values(["shop", "product", "date"])
    history = history[history.date <= last].assign(product_code=lambda rows: rows["product"].factorize()[0])
    table = pd.concat(inputs(series, list(features)) for _, series in history.groupby(["shop", "product"]))
    past = (history.date < first) & (history.groupby(["shop", "product"]).cumcount() >= 7)
    scored = history.date >= first
    table = table.loc[:, table[past].notna().any()]

    orders = history.loc[scored, ["date", "shop", "product"]]
    for ratio in RATIOS:
        model = HistGradientBoostingRegressor(
            loss="quantile", quantile=ratio, max_iter=400, max_leaf_nodes=31, learning_rate=0.05, early_stopping=False
        ).fit(table[past], (history.quantity / table.level)[past])
        orders[str(ratio)] = np.maximum(0, model.predict(table[scored]) * table.level[scored])
    orders.to_csv(sys.stdout, index=False)


if __name__ == "__main__":
    main(*sys.argv[1:])
