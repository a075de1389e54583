"""Does what `plan` does, from CSV to CSV, with the same columns at full precision."""

import sys

import numpy as np
import pandas as pd
from formulas import best_order, leftover, mean

rows = pd.read_csv(sys.argv[1], dtype={"product": str, "substitute": str})
cost, price, low, likely, high, tau = (rows[name].to_numpy(float) for name in ("cost", "price", "low", "likely", "high", "tau"))
order = best_order(cost, price, low, likely, high)
left = leftover(order, low, likely, high)
demand = mean(low, likely, high)
shortage = demand - order + left

linked = rows["substitute"].notna().to_numpy()
spill = np.zeros(len(rows))
spill[pd.Index(rows["product"]).get_indexer(rows["substitute"][linked])] = (tau * shortage)[linked]
substituted = left - leftover(order - spill, low, likely, high)
alone = (price - cost) * order - price * left

rows.assign(
    order=order,
    spend=cost * order,
    profit_alone=alone,
    profit=alone + price * substituted,
    sales=order - left,
    shortage=shortage,
    substituted=substituted,
    leftover=left - substituted,
    fill_rate=(order - left) / demand,
    service=np.maximum(price - cost, 0) / price,
    decided_by="",
    free_order=order,
    rule_cost=0,
).to_csv(sys.argv[2], index=False)
