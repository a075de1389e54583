// begin-snippet: FSharp
open FuzzyNewsboy

let premium = Product("P-I", 10.0, 15.0, Triangle(400.0, 500.0, 600.0))
let standard = Product("P-II", 6.0, 10.0, Triangle(600.0, 700.0, 800.0))
let catalogue = Catalogue([ premium; standard ], [ Link("P-I", "P-II", 1.0) ])
let plan = catalogue.Plan(PlanOptions(OrderRule = OrderRule.Joint))

for product in plan.Products do
    printfn "%s: order %.2f" product.Product product.Order
// end-snippet

exit (if abs (plan.Total.Profit - 4969.09) < 0.005 then 0 else 1)
