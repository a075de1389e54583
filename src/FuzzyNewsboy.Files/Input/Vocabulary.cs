namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// The headers of tills, web shops and forecasting libraries, as keys without accents, best first. The order within
/// the lists of usual ones is fixed, as saved files rely on it.
/// </summary>
internal static class Vocabulary
{
    public static readonly string[] UsualDates = Header.Keys(
        """
        date salesdate saledate orderdate transactiondate businessdate datum fecha timestamp datetime day weekending
        weekstarting week period
        """
    );

    public static readonly string[] Weeks = Header.Keys(
        """
        week weekending weekstarting weekstart weekof weekcommencing isoweek yearweek weeknumber weekno kw
        kalenderwoche woche semaine semana settimana vecka uge uke viikko tydzien tyden
        """
    );

    public static readonly string[] Months = Header.Keys(
        "month yearmonth monthyear monat mois mes mese maand manad maned kuukausi miesiac mesic"
    );

    public static readonly string[] Years = Header.Keys("year jahr annee ano anno jaar ar vuosi rok");
    public static readonly string[] Days = Header.Keys("day dayofmonth tag jour dia giorno dag paiva dzien den");

    public static readonly string[] Dates =
    [
        .. UsualDates,
        .. Header.Keys(
            """
            ds createdat created createdutc createddate datecreated invoicedate dateoforder dateofsale dateordered orderedat
            orderdatetime businessday tradingdate receiptdate purchasedate postingdate soldat datesold dt
            belegdatum verkaufsdatum bestelldatum rechnungsdatum auftragsdatum bondatum buchungsdatum datumuhrzeit zeitstempel
            datedevente datevente datedecommande datedelacommande datecommande dateetheure dateheure
            fechadeventa fechaventa fechadelpedido fechapedido fechayhora data datavendita dataordine dataeora datadavenda
            datavenda datasprzedazy verkoopdatum besteldatum orderdatum dato paivamaara pvm datumprodeje
            paidat datepaid completedat closedat sentdate
            """
        ),
        .. Days,
        .. Weeks,
        .. Months,
        .. Header.Keys("time zeit periode periodo"),
    ];

    /// <summary>Names of an order's line, which beat the order's own "Name".</summary>
    public static readonly string[] Lines = Header.Keys(
        "lineitemname lineitemtitle menuitem menuitemname producttitle producttitleattimeofsale lineitemsku"
    );

    /// <summary>From this one on, <see cref="Products"/> could as well name something else.</summary>
    public const string FirstGeneralName = "bezeichnung";

    public static readonly string[] Products = Header.Keys(
        """
        product sku item uniqueid itemnbr productnumber productno productnr stockcode skuid skucode skuname articleid articleno
        articlenumber articlename articlecode itemdescription productdescription productdetail productvariant variantsku
        productvariantsku fullproductname seriesid items products
        artikel artikelname artikelbezeichnung artikelnummer artikelnr artnr produkt produktname produktnummer ware
        produit nomduproduit nomproduit nomdelarticle libellearticle codearticle codeproduit referencearticle
        producto nombredelproducto articulo nombredelarticulo codigodeproducto prodotto nomeprodotto articolo codicearticolo
        produto nomedoproduto artigo productnaam artikelnaam artikelomschrijving produktnamn produktnavn vare varenavn vara
        varenummer varenr tuote tuotenimi towar nazwatowaru nazwaproduktu zbozi polozka
        bezeichnung beschreibung designation libelle descripcion descrizione descricao omschrijving benamning beskrivning
        beskrivelse nom nombre nome naam namn navn nimi nazwa nazev plu ean upc gtin barcode codigo codice
        """
    );

    /// <summary>Columns that tell apart products that share a name, and could stand in for it.</summary>
    public static readonly string[] Codes = Header.Keys(
        """
        sku lineitemsku variantsku productvariantsku productcode itemcode productid itemid itemnumber itemno itemnbr code
        stockcode skuid customsku systemid artikelnummer artikelnr artnr codearticle codeproduit codigo codice varenummer plu
        ean upc gtin barcode
        """
    );

    /// <summary>Columns that tell them apart too, but with words such as "Large" that many products share.</summary>
    public static readonly string[] Variants = Header.Keys(
        "variant variante variation variationname varianttitle productvarianttitle pricepointname size"
    );

    public static readonly string[] Quantities = Header.Keys(
        """
        quantity qty units unitssold quantitysold qtysold sold demand salesqty salesunits volume
        lineitemquantity lineitemqty netquantity netitemssold itemssold unitsales numsold numbersold soldqty soldquantity
        soldunits salesquantity quantityordered orderedquantity qtyordered orderquantity orderqty itemquantity itemqty
        productquantity productqty productuomqty transactionqty quantityrefund totalquantity totalqty itemcntday
        menge anzahl stuck stueck stuckzahl stk absatz absatzmenge verkaufsmenge verkauftemenge verkauft
        quantite qte quantitevendue qtevendue cantidad cant unidades unidadesvendidas cantidadvendida uds
        quantita qta pezzi quantitavenduta quantidade qtd qtde aantal hoeveelheid stuks verkocht
        antal antall kvantitet maara kpl ilosc mnozstvi pocet
        sales y target count pcs pieces ventes ventas vendite vendas verkaufe
        """
    );

    public static readonly string[] Shops = Header.Keys(
        """
        shop store storeid storenbr storename storenumber storeno storecode shopid shopname branch branchid branchname outlet
        outletname location locationname locationid storelocation poslocationname poslocation site restaurant pointofsale
        filiale filialnummer filialnr laden geschaft standort markt verkaufsstelle magasin boutique pointdevente etablissement
        tienda sucursal establecimiento negozio puntovendita loja filial winkel filiaal vestiging locatie butik butikk myymala
        sklep prodejna pobocka
        """
    );

    public static readonly string[] SoldOut = Header.Keys(
        "soldout stockout outofstock issoldout ausverkauft epuise rupture agotado esaurito esgotado uitverkocht"
    );

    public static readonly string[] LeftOver = Header.Keys(
        """
        leftover leftovers unsold closingstock endingstock endstock stockatclose stockleft closinginventory endinginventory
        restbestand endbestand schlussbestand invendu invendus stockfinal sobrante invenduto eindvoorraad
        """
    );

    public static readonly string[] Times = Header.Keys(
        """
        time timeofday saletime ordertime transactiontime receipttime hour uhrzeit zeit stunde heure hora ora tijd tid klokkeslett
        kellonaika godzina cas
        """
    );

    public static readonly string[] Costs = Header.Keys(
        """
        costperitem einkaufspreis ek ekpreis kosten stuckkosten prixdachat prixachat cout coutunitaire coste costo preciodecompra
        prezzodiacquisto custo inkoopprijs kostprijs inkopspris kostpris cenazakupu
        """
    );

    public static readonly string[] Prices = Header.Keys(
        """
        variantprice regularprice verkaufspreis vk vkpreis preis prixdevente prixvente prix precio preciodeventa pvp prezzo
        prezzodivendita preco precodevenda verkoopprijs prijs forsaljningspris salgspris pris cenasprzedazy cena
        """
    );

    /// <summary>Words that make a header one of money.</summary>
    public static readonly string[] Money = Header.Keys(
        """
        revenue turnover takings money price cost profit amount gross net discount discounts tax vat
        umsatz erlos preis einzelpreis betrag brutto netto rabatt mwst prix montant ca ttc ht tva remise precio importe ingresos
        iva prezzo importo fatturato incasso preco valor receita omzet prijs bedrag btw pris belopp belob omsattning
        moms cena wartosc
        """
    );

    /// <summary>Last words that make a header one of a number that names something.</summary>
    public static readonly string[] Numbering = Header.Keys("id nbr nr no num number nummer numero code index");

    /// <summary>Columns that are never a product.</summary>
    public static readonly string[] PlainCalendar = [.. Header.Keys("weekday dayofweek dow month year"), .. UsualDates];

    /// <summary>Columns that say when, which a wide history may have beside its date.</summary>
    public static readonly string[] Calendar =
    [
        .. Header.Keys("weekday weekdayname dayofweek dayname dow wochentag quarter hour uhrzeit heure hora ora tijd tid shift"),
        .. Years,
        .. Dates,
    ];

    /// <summary>Columns that describe a day, and not a product.</summary>
    public static readonly string[] Circumstances = Header.Keys(
        """
        note notes comment comments remark remarks event weather temperature temp rain holiday holidays isholiday schoolholiday
        stateholiday promo promotion onpromotion open closed customers footfall bemerkung notiz wetter temperatur feiertag
        commentaire meteo notas staff cashier employee manager baker enteredby user register till currency
        """
    );

    /// <summary>Beginnings of the words that mark a line as no sale, in a header or in a cell.</summary>
    public static readonly string[] Voids = Header.Keys(
        """
        void cancel refund return deleted failed declined draft trash storn annul rembours retour anulad devuel devoluc
        reembols rimbors geannuleerd terugbetaal erstatt ruckerstatt makuler anulow
        """
    );

    /// <summary>Words that make a header one of a line's state or kind.</summary>
    public static readonly string[] States = Header.Keys("status state type event typ art statut etat estado stato tipo soort");

    private static readonly string[] LineWords = Header.Keys("line líneas ligne linhas positionen zeilen regels righe");

    /// <summary>A header's key in these lists. Odoo's "Order Lines/Quantity" is a quantity.</summary>
    public static string Key(string header)
    {
        var key = Header.Unaccented(Header.Key(header));
        return header.Split('/', 2) is [var parent, var own] && IsLines(Header.Key(parent)) ? Key(own) : key;
    }

    private static bool IsLines(string key) => Array.Exists(LineWords, word => key.Contains(word, StringComparison.Ordinal));
}
