namespace FuzzyNewsboy.Files.Tests;

/// <summary>Invented sales, in the layouts that tills, web shops and data sets have.</summary>
public class HistoryLayoutTests
{
    [Theory]
    [InlineData(
        "Date,Time,Time Zone,Category,Item,Qty,Price Point Name,SKU,Net Sales",
        "{0},08:01,Pacific,Bread,Bun,{1},Regular,,$2"
    )]
    [InlineData("Day,Product title,Net items sold,Gross sales", "{0},Bun,{1},20")]
    [InlineData("Order Id,Sent Date,Order Date,Item Id,Menu Item,Qty,Void?", "7,{0} 9:20 AM,{0} 9:15 AM,,Bun,{1},false")]
    [InlineData("Order Number,Order Status,Order Date,SKU,Item Name,Quantity (- Refund)", "7,Completed,{0} 09:15,,Bun,{1}")]
    [InlineData("Date,Time,Receipt number,Name,Variant,Quantity,Final price (GBP)", "{0},09:15,7,Bun,,{1},2")]
    [InlineData("Datum;Typ;Menge;Beschreibung;Preis (brutto)", "{0};Verkauf;{1};Bun;2,50")]
    [InlineData("Date de vente;Désignation;Qté;Montant TTC", "{0};Bun;{1};2,50")]
    [InlineData("Fecha;Artículo;Cantidad;Importe", "{0};Bun;{1};2,50")]
    [InlineData("Data;Prodotto;Quantità;Importo", "{0};Bun;{1};2,50")]
    [InlineData("Dato;Varenavn;Antall;Beløp", "{0};Bun;{1};2,50")]
    [InlineData("Päivämäärä;Tuote;Määrä", "{0};Bun;{1}")]
    [InlineData("Auftragsdatum;Auftragspositionen/Produkt;Auftragspositionen/Menge", "{0};Bun;{1}")]
    [InlineData("InvoiceNo,StockCode,Description,Quantity,InvoiceDate", "5,85123A,Bun,{1},{0} 8:26")]
    [InlineData(",date,time,ticket_number,article,Quantity,unit_price", "0,{0},08:38,150040.0,Bun,{1}.0,\"0,90 €\"")]
    [InlineData("Day,When,Item,Sold", "Saturday,{0},Bun,{1}")]
    [InlineData("Month,Sales\nMarch,22\n\ndate,product,quantity", "{0},Bun,{1}")]
    [InlineData("date,Bun\n,(dozen)", "{0},{1}\n{0} Total,{1}\nPrinted by the till")]
    [InlineData("date,product,quantity", "{0}\n,Bun,{1}")]
    [InlineData("Datum;Name;Artikel;Menge", "{0};Meier;Bun;{1}")]
    [InlineData("Date,Name,Artikel,Qty", "{0},Bun,A-17,{1}")]
    [InlineData(",Bun", "{0},{1}")]
    [InlineData("Datum;Bun;Umsatz;Temperatur", "{0};{1};20,50;-3")]
    [InlineData("date,product,quantity\nyyyy-mm-dd,,pcs", "{0},Bun,{1}")]
    [InlineData("Sales report\nFrom,2026-03-01,To,2026-03-31\nCreated at,Lineitem name,Lineitem quantity", "{0},Bun,{1}")]
    public void An_export_is_read_with_no_options(string header, string row) =>
        Assert.Equal("Bun 03-07:10 03-14:12", Given.History(TwoDays(header, row)).Sales());

    [Theory]
    [InlineData("id,date,store_nbr,family,sales", "1,{0},1,BREAD,{1}", "--column product=family")]
    [InlineData("Tarih;Ürün;Adet;Tutar", "{0};Bun;{1};2,50", "--column product=Ürün --column quantity=Adet")]
    [InlineData("Invoice ID,Product line,Quantity,Date", "A-1,Food,{1},{0}", "--column \"product=Product line\"")]
    [InlineData("Store,Dept,Date,Weekly_Sales", "1,1,{0},{1}", "--column product=Dept --column quantity=Weekly_Sales")]
    [InlineData("date,cash_type,money,coffee_name", "{0},card,3.5,Latte", "product=coffee_name --column quantity=1")]
    [InlineData("Date,Transaction,Item", "{0},{1},Bun", "--column quantity=1")]
    [InlineData("date,ref,n", "{0},1045,{1}", "--column product=ref --column quantity=n")]
    [InlineData("date,a,b", "{0},1,{1}\n{0},2,7", "--column product=a --column quantity=b")]
    [InlineData("Date,Time,Item", "{0},09:15,Bun", "--column quantity=1")]
    [InlineData("date,product,Amount", "{0},Bun,{1}", "--column quantity=Amount")]
    [InlineData("ds,y,regressor", "{0},{1},0.3", "--column quantity=y")]
    [InlineData("Opened,Shipped,Item,Qty", "{0},{0},Bun,{1}", "--column date=Opened or --column date=Shipped")]
    public void A_doubtful_layout_is_refused_with_the_options_that_settle_it(string header, string row, string options) =>
        Given.History(TwoDays(header, row)).IsRefused(options);

    [Theory]
    [InlineData("date,Shop,Market", "{0},{1},3", "Shop 03-07:10 03-14:12; Market 03-07:3 03-14:3")]
    [InlineData("date,Stock,Half price buns", "{0},{1},1000", "Stock 03-07:10 03-14:12; Half price buns 03-07:1000 03-14:1000")]
    [InlineData("date,Jour de semaine,a,b", "{0},samedi,{1},0", "a 03-07:10 03-14:12; b 03-07:0 03-14:0")]
    [InlineData("date,a,b", "{0} 08:00,{1},0\n{0} 09:00,1,0", "a 03-07:11 03-14:13; b 03-07:0 03-14:0")]
    [InlineData("date,store,a", "{0},1,{1}\n{0},2,5", "1/a 03-07:10 03-14:12; 2/a 03-07:5 03-14:5")]
    [InlineData("date,Stock,y", "{0},{1},3", "Stock 03-07:10 03-14:12; y 03-07:3 03-14:3")]
    [InlineData("date,sales,stock", "{0},{1},30", "sales 03-07:10 03-14:12")]
    [InlineData("date,Unit,a", "{0},pcs,{1}", "a 03-07:10 03-14:12")]
    [InlineData("ds,y", "{0},{1}", "y 03-07:10 03-14:12")]
    public void A_wide_history_stays_wide(string header, string row, string sales) =>
        Assert.Equal(sales, Given.History(TwoDays(header, row)).Sales());

    [Fact]
    public void The_options_settle_any_doubt()
    {
        var text = TwoDays("date,a,b", "{0},1,{1}\n{0},2,7");
        Assert.Equal(
            "1 03-07:10 03-14:12; 2 03-07:7 03-14:7",
            Given.History(text, Given.Columns("product=A", "quantity=#3")).Sales()
        );
        Assert.Equal("a 03-07:3 03-14:3; b 03-07:17 03-14:19", Given.History(text, new ReadOptions { IsWide = true }).Sales());
        Assert.Equal(
            "Bun 03-07:2 03-14:2",
            Given.History(TwoDays("Date,Item", "{0},Bun\n{0},Bun"), Given.Columns("quantity=1")).Sales()
        );
    }

    [Theory]
    [InlineData("SKU,Store,07/03/2026,14/03/2026\nBun,N,10,12\nTotal,,10,12", "N/Bun 03-07:10 03-14:12")]
    [InlineData(",Mar 2026,Apr 2026\nBun,10,-\nRoll,1,2", "Bun 03-01:10; Roll 03-01:1 04-01:2")]
    [InlineData("Row Labels,2026-W10,2026-W11,Grand Total\nBun,10,12,22", "Bun 03-02:10 03-09:12")]
    [InlineData("product,46088,46095\nBun,10,12", "Bun 03-07:10 03-14:12")]
    [InlineData("year,month,day,item,qty\n2026,3,7,Bun,10", "Bun 03-07:10")]
    [InlineData("Jahr;KW;Artikel;Menge\n2026;10;Bun;10", "Bun 03-02:10")]
    [InlineData("YEAR,MONTH,item,qty\n2026,March,Bun,10", "Bun 03-01:10")]
    public void Dates_may_be_columns_or_be_split_over_several(string text, string sales) =>
        Assert.Equal(sales, Given.History(text).Sales());

    [Fact]
    public void A_mistyped_date_in_a_header_is_not_dropped() =>
        Given.History("product,2026-02-27,2026-02-28,2026-02-30\nBun,1,2,3").IsRefused("\"2026-02-30\": must be a date");

    [Theory]
    [InlineData(
        "Name,Financial Status,Created at,Lineitem quantity,Lineitem name,Location\n#1,paid,2026-03-07,1,a,N\n#1,,2026-03-07,2,b,\n"
            + "#2,voided,2026-03-07,4,a,N\n#2,,2026-03-07,8,b,"
    )]
    [InlineData(
        "Order,Financial Status,Order Date,Store,Order Lines/Product,Order Lines/Quantity\nS1,paid,2026-03-07,N,a,1\n,,,,b,2\n"
            + "S2,voided,2026-03-07,N,a,4\n,,,,b,8"
    )]
    public void An_orders_later_lines_have_its_date_shop_and_status(string text)
    {
        Assert.Equal(
            "N/a 03-07:5; N/b 03-07:10",
            Given.History(text).Says("(2)", "--where \"Financial Status!=voided\"").Sales()
        );
        var paid = new ReadOptions { Where = [new RowFilter("financial status", "PAID")] };
        Assert.Equal("N/a 03-07:1; N/b 03-07:2", Given.History(text, paid).Sales());
    }

    [Fact]
    public void A_date_is_carried_down_a_pivot_table_but_a_forgotten_one_is_an_error()
    {
        const string Start = "date,product,quantity\n2026-03-07,a,1\n";
        Assert.Equal("a 03-07:1; b 03-07:2", Given.History(Start + ",b,2").Says("takes that of the row above").Sales());
        Given.History(Start + ",a,2").IsRefused("row 3, column date: an empty cell", "--where \"date!=\"");
        Given.History(Start + ",a Total,1").IsRefused("row 3, column date: an empty cell");
        Given.History(Start + "\n,b,2").IsRefused("row 4, column date: an empty cell");
    }

    [Theory]
    [InlineData("Cancelled at", "", "2026-03-08 10:00", "--where \"Cancelled at=\"")]
    [InlineData("Storniert", "nein", "ja", "--where Storniert=nein")]
    [InlineData("Order Status", "wc-completed", "wc-refunded", "--where \"Order Status!=wc-refunded\"")]
    [InlineData("Line Type", "Sale Line", "Sale", "--where \"Line Type=Sale Line\"")]
    [InlineData("Barcode", "401", "402", "--column product=Barcode")]
    [InlineData("Variant", "Small", "Large", "--where \"Variant!=Large\"")]
    [InlineData("Kassenort", "Nord", "Süd", "--where Kassenort=Nord")]
    public void Lines_that_may_not_belong_together_are_named(string header, string one, string other, string option)
    {
        var text = TwoDays($"date,product,quantity,{header}", $"{{0}},Bun,{{1}},{one}\n{{0}},Bun,1,{other}");
        Assert.Equal("Bun 03-07:11 03-14:13", Given.History(text).Says($"\"{header}\"", option).Sales());
    }

    [Fact]
    public void A_total_among_the_shops_is_named_and_one_chosen_as_the_quantity_is_read()
    {
        Given.History(TwoDays("date,shop,a", "{0},N,{1}\n{0},Total,{1}")).Says("--where \"shop!=Total\"");
        Assert.Equal(
            "Total 03-07:10 03-14:12",
            Given.History(TwoDays("date,Total", "{0},{1}"), Given.Columns("quantity=Total")).Sales()
        );
    }

    [Fact]
    public void A_product_that_always_sells_the_same_may_be_a_code() =>
        Given.History("date,a,b\n2026-03-07,12,1\n2026-03-08,12,5\n2026-03-09,12,2").Says("--column product=a").Got();

    [Fact]
    public void A_refund_that_is_netted_needs_no_filter() =>
        Assert.DoesNotContain(
            "--where",
            Given.History(TwoDays("date,product,quantity,Event Type", "{0},a,{1},Payment\n{0},a,-1,Refund")).Said(),
            StringComparison.Ordinal
        );

    private static string TwoDays(string header, string row) =>
        $"{header}\n{Fill(row, "2026-03-07", "10")}\n{Fill(row, "2026-03-14", "12")}";

    private static string Fill(string row, string date, string sold) =>
        row.Replace("{0}", date, StringComparison.Ordinal).Replace("{1}", sold, StringComparison.Ordinal);
}
