#include "models/exchange/ListExport.h"
#include "models/shop/catalogue/Lists.h"
#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/customers/Customers.h"
#include "tests/support/TestTill.h"

#include <zip.h>

namespace evertill {

/// Other programs' exports, and shops' own spreadsheets.
class ImportFormatsTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<TestTill> m_till;

    /// Each product as "name|price|stock|barcodes|taxes|category", by name.
    QStringList shelf()
    {
        return m_till->read([](Transaction &transaction) {
            const Catalogue catalogue(transaction);
            QStringList lines;
            catalogue.forEach({}, [&](const Product &product) {
                QStringList rates;
                for (const Tax &tax : catalogue.lineFor(product, UnitPrice()).taxes)
                    rates << tax.name + u' ' + tax.rate.toString();
                lines << QStringList{product.name,
                                     product.price ? product.price->toString() : "ask",
                                     product.tracksStock ? product.stock.toString() : "",
                                     catalogue.barcodes(product.id).join(u' '),
                                     rates.join(u'+'),
                                     transaction.rows.find(u"categories", product.categoryId)
                                         .value_or(Row())
                                         .value(u"name")
                                         .toString()}
                             .join(u'|');
            });
            return lines;
        });
    }

private slots:
    void init()
    {
        m_till = std::make_unique<TestTill>();
        m_till->found(TestTill::usualShop(), {});
    }

    void readsEachProgramsExport_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QStringList>("products");
        const auto add = [](const char *name, const char *file, const QStringList &products) {
            QTest::newRow(name) << QByteArray(file) << products;
        };
        add("Shopify",
            "Handle,Title,Body (HTML),Type,Published,Option1 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Price,Variant Compare At Price,Variant Barcode,Image Src,Status\n"
            "cap,Cap,<p>Wool</p>,Hats,false,Red,,shopify,4,12,15,'036000291452,a.jpg,active\ncap,,,,,Blue,,shopify,0,13,,,,\ncap,,,,,,,,,,,,b.jpg,\n"
            "mug,Mug,,,true,Default Title,,,0,5,,,,active\nold,Old,,,true,S,,,0,5,,,,archived\nold,,,,,M,,,0,5,,,,\n",
            {"Cap - Blue|13|0|||Hats", "Cap - Red|12|4|036000291452||Hats", "Mug|5||||"});
        add("WooCommerce",
            "ID,Type,SKU,Name,Published,Date sale price ends,In stock?,Stock,Sale price,Regular price,Categories,Parent,Attribute 1 value(s)\n"
            "8,variation,,Cap - Red,1,,1,3,9,12,,id:7,Red\n7,variable,cap,Cap,1,,1,,,,\"Hats, Gifts\",,\"Red, Blue\"\n"
            "9,simple,mug,Mug &amp; lid,1,2020-01-01,1,,4,5,,,White\n10,grouped,set,Set,1,,1,,,,,,\n11,simple,new,Draft,-1,,1,,,2,,,\n",
            {"Cap - Red|9|3|||Hats", "Mug & lid|5||||"});
        add("Square",
            "Token,Item Name,Variation Name,SKU,Categories,Price,Archived,Enabled Stall,Current Quantity Stall,Price Stall,Enabled Corner Shop,Current Quantity Corner Shop,Price Corner Shop,Tax - State (8.25%)\n"
            "T1,Pie,Regular,,\"HOT (AAAAAAAAAAAAAAAAAAAAAAAA), NEW\",4,N,Y,1,3,Y,7,4.50,Y\nT2,Pie,,,,variable,N,N,,,Y,,,N\nT3,Gone,Regular,,,1,Y,Y,,,Y,,,N\n",
            {"Pie|ask||||", "Pie - Regular|4.5|7||State 8.25|HOT"});
        add("Loyverse",
            "Handle,SKU,Name,Category,Sold by weight,Option 1 value,Barcode,SKU of included item,Track stock,Available for sale [A],Price [A],In stock [A],\"Tax - \"\"VAT\"\" (7%)\"\n"
            "ink,1,Ink,Desk,N,Black,160365,,Y,Y,20.00,(2),Y\nink,2,,,,Blue,160365,,,Y,variable,5,\nink,,,,,,,9,,,,,\n",
            {"Ink - Black|20|-2|160365|VAT 7|Desk", "Ink - Blue|ask|5||VAT 7|Desk"});
        add("Lightspeed",
            "id,handle,sku,composite_sku,name,variant_option_one_value,supply_price,retail_price,active,outlet_tax_North,inventory_North,inventory_South\n"
            "a,cola,036000291452,,Cola,Single,0.33333,2,1,No Tax,6,9\nb,cola,4.00638E+12,,Cola,Six,2,10,1,Default Tax,1,0\nc,fizz,F,,Fizz,,1,1,0,,1,1\n",
            {"Cola - Single|2|6|036000291452||", "Cola - Six|10|1|||"});
        add("Odoo",
            "name,sale_ok,type,default_code,barcode,standard_price,list_price,categ_id,taxes_id\nRad,=TRUE(),product,R1,4006381333931,5,,All / Teile,19% USt\nRohr,=FALSE(),product,R2,,1,2,All,\n",
            {"Rad|ask||4006381333931|USt 19|Teile"});
        add("Open Source POS",
            "Id,Barcode,Item Name,Category,Cost Price,Unit Price,Tax 1 Name,Tax 1 Percent,Tax 2 Name ,Tax 2 Percent,location_stock\n,33333334,Lamp,Home,8,12,City,0.5,State,6,3\n",
            {"Lamp|12|3|33333334|City 0.5+State 6|Home"});
        add("Odoo in Spanish",
            "Nombre,Precio de venta,Cantidad a la mano,Categoría del producto,Disponible en PdV,Impuestos\nVela,3,6,Todos / Hogar,VERDADERO,IVA 21%\n,,,,,RE 5%\nFlete,9,0,Todos,FALSO,\n",
            {"Vela|3|6||IVA 21+RE 5|Hogar"});
        add("Clover",
            "Clover ID,Name,Price,Price Type,Product Code,Quantity,Hidden?,Default tax rates?,Categories,Tax Rates,Variant Attribute,Variant Option\n"
            "A,Ale,,,,,,,Beer,Beer 10%,Pack,\n,,,,,,,,Local,City 1%,,\nB,Ale can,3,Fixed,036000291452,6,No,No,,,,Can\n"
            "C,Tip,0,Variable,,,No,No,,,,\nD,Old,1,Fixed,,,Yes,Yes,,,,\n",
            {"Ale can|3|6|036000291452|Beer 10+City 1|Beer", "Tip|ask||||"});
        add("Wix",
            "handleId,fieldType,name,collection,price,surcharge,visible,discountMode,discountValue,inventory,productOptionDescription1\n"
            "a,Product,Mug,All Products;Home;Gifts,9.99,,true,PERCENT,15.0,,#fff:White;#000:Black\na,Variant,,,,,true,,,4,#fff:White\na,Variant,,,,-1,true,,,OutOfStock,#000:Black\n"
            "b,Product,Tee,,20,,true,AMOUNT,5,InStock,S;M\nc,Product,Old,,8,,false,,,,S\nc,Variant,,,,,true,,,1,S\n",
            {"Mug - White|8.49|4|||Home", "Mug - Black|7.64||||Home", "Tee|15||||"});
        add("Wix's newer catalogue",
            "handle,fieldType,name,visible,media,price,inventory,barcode,productOptionChoices1\nmug,PRODUCT,Mug,TRUE,,,,,S;L\n"
            "mug,VARIANT,,TRUE,,6,2,96385074,S\nmug,VARIANT,,TRUE,,8,IN_STOCK,,L\nmug,MEDIA,,,a.jpg,,,,\n",
            {"Mug - S|6|2|96385074||", "Mug - L|8||||"});
        add("PrestaShop",
            "Product ID;Active (0/1);Name *;Categories (x,y,z...);Price tax excluded;Tax rules ID;On sale (0/1);Discount percent;Discount to (yyyy-mm-dd);Reference #;EAN13;Quantity;Unit price\n"
            "1;1;Jam;Home,Pantry;4;1;0;;;J;96385074;7;16\n2;1;Oil;2,3;10;2;1;10;2099-01-01;O;;;\n3;1;Tea;;3;1;0;50;2013-01-01;;;;\n4;0;Old;;1;1;0;;;;;;\n",
            {"Jam|4|7|96385074||Pantry", "Oil|9||||", "Tea|3||||"});
        add("Zoho",
            "Item ID,Item Name,Rate,Product Type,Intra State Tax Name,Intra State Tax Rate,Inter State Tax Rate,Stock On Hand,Status\n"
            "1,Lamp,GBP 90.00,goods,GST12,12.000000,12.000000,4.00,Active\n2,Old,GBP 1.00,goods,,,,,Inactive\n",
            {"Lamp|90|4||GST12 12|"});
        add("Toast",
            "Item ID,Name,Number,Base Price,Archived,Modifier\n1,Taco,5,4.50,No,No\n2,Extra salsa,6,0.50,No,Yes\n3,Old,7,1,Yes,No\n",
            {"Taco|4.5||||"});
        add("Epos Now",
            "Name,CategoryId,SalePriceExTax,TaxRate,SalePriceIncTax,SellOnTill\nCola,Drinks,1.00,20VAT,1.20,yes\nRice,17,2,NoTax,2,yes\nBox,,1,NoTax,1,no\n",
            {"Cola|1|||VAT 20|Drinks", "Rice|2||||"});
        add("German",
            "Preisliste 2026\n\nArt.-Nr.;Bezeichnung;EK netto;VK (€);MwSt.;Bestand;Warengruppe\n1;Brot;1,10;2,50 €;7 %;1.200;Backen\n;Summe;;;;1.200;\n",
            {"Brot|2.5|1200||MwSt 7|Backen"});
        add("French",
            "Désignation\tPrix TTC\tPrix HT\tTVA\tCode-barres\n\"Le\" pain\t1,20\t1,00\t20\t4 006381 333931\n",
            {"\"Le\" pain|1||4006381333931|TVA 20|"});
        add("prices in words",
            "Name;UVP;VK Laden;Stock max;Stock actuel\nA;9;3€50;9;1\nB;9;19,90 kr;9;2\nC;9;49,-;9;3\nD;9;Fr. 12.50;9;4\nE;9;120 Kč;9;5\n",
            {"A|3.5|1|||", "B|19.9|2|||", "C|49|3|||", "D|12.5|4|||", "E|120|5|||"});
        add("stray quotes",
            "sku,name,price,description\nA,Tea,2,\"Best\" in town\nB,Cake,3,\"Sweet\nC,\"Pie\",4,\"Hot, fresh\"\n",
            {"Tea|2||||", "Cake|3||||", "Pie|4||||"});
        add("a row for each location",
            "Handle,Title,Option1 Value,SKU,Location\ncap,Cap,Red,C,North\ncap,Cap,Red,C,South\n",
            {"Cap - Red|ask||||"});
        add("Spanish", "CÓDIGO,DESCRIPCIÓN,PVP,Existencias\n7,Queso,3,2\n", {"Queso|3|2|||"});
        add("sizes under a name", "Product,Size,Price\nSock,S,2\n,M,3\nHat,L,9\nHat pin,,1\nHat pin,,2\n",
            {"Hat|9||||", "Hat pin|1||||", "Hat pin|2||||", "Sock - M|3||||", "Sock - S|2||||"});
    }

    void readsEachProgramsExport()
    {
        QFETCH(QByteArray, file);
        QFETCH(QStringList, products);
        const ImportOptions options = importOptionsFor(m_till->read(ShopProfile::read), ImportKind::Products);
        const ImportReport foreseen = m_till->import(file, ImportMode::DryRun, options);
        const ImportReport report = m_till->import(file, ImportMode::Save, options);
        QStringList found = shelf();
        found.sort();
        products.sort();
        QCOMPARE(found, products);
        QCOMPARE(foreseen.describe(), report.describe());
        QCOMPARE(foreseen.problems, report.problems);
        const QJsonObject once = m_till->contents();
        QCOMPARE(m_till->import(file, ImportMode::Save, options).unchanged, products.size());
        QCOMPARE(m_till->contents(), once);
    }

    void saysWhatItPassedOverOrGuessed()
    {
        const ImportReport report = m_till->import(
            "Item,Price incl. VAT,Stock East,Stock West,Active,Tax,Cost,Description\n"
            "Tea,2,1,5,yes,Reduced,lots,<p>Loose&nbsp;leaf</p><style>p{}</style><p>Caf&eacute; 1 < 2</p>\nOld,1,,,no,,,\n");
        const QString notes = report.notes.join(u'\n');
        for (const char *words : {"Those for East were taken", "1 row was left out because it is archived",
                                  "1 product has no SKU", "includes tax"})
            QVERIFY2(notes.contains(words), qPrintable(notes));
        QCOMPARE(report.problems.size(), 2);
        QVERIFY(report.problems[0].message.startsWith("Cost")
                && report.problems[1].message.contains("\"Reduced\" has no rate"));
        QCOMPARE(m_till->product(skuFrom("Tea")).description, "Loose leaf\nCafé 1 < 2");

        must(saveListed(*m_till->replica, m_till->owner, ShopList::Taxes, {}, {{"name", "Reduced"}, {"rate", "5"}}));
        m_till->import("Item,Amount,Stock East,Stock West,Tax\nTea,3,1,5,reduced\n", ImportMode::Save,
                       {.location = "west", .columns = {{1, ImportField::Price}}});
        QCOMPARE(shelf(), QStringList{"Tea|3|5||Reduced 5|"});
    }

    void aListWithNoSkusOrNoNamesUpdatesTheShopsProducts()
    {
        m_till->import(threeProducts);
        QCOMPARE(m_till->import("EAN,Price\n4006381333931,4\n96385074,1\n").problems.value(0).row, 3);
        QCOMPARE(m_till->import("Name,Price\nCrème bun,1\n").updated, 1);
        QCOMPARE(m_till->sell({"TEA", "BUN"}).total.minor, 500);
        QCOMPARE(m_till->count("products"), 3);
    }

    void aLaterFileFindsItsProductsAndUndoesNoSale()
    {
        m_till->import("name,price,stock,ean\nTea,2,5,\nJam,3,5,96385074\n");
        m_till->sell({skuFrom("Tea")});
        const ImportReport report = m_till->import("sku,name,price,stock,ean\nT,Tea,2.5,5,\nJ,Jam,3,8,96385074\n");
        QCOMPARE(report.describe(), "0 new, 2 updated, 0 unchanged.");
        QCOMPARE(m_till->stock("T") + m_till->stock("J"), "48");
        QVERIFY(report.notes.last().contains("was left as it is"));
        m_till->import("Token,Item Name,Price\nT1,Pie,4\n");
        QCOMPARE(m_till->import("Token,Item Name,Price\nT1,Pork pie,4\n").updated, 1);
    }

    void cloversTaxesComeFromTheirOwnSheet()
    {
        const QString path = m_till->path("clover.xlsx");
        const QMap<QByteArray, QByteArray> sheets{
            {"Items",
             "Clover ID|Name|Price|Default tax rates?|Tax Rates\nA|Ale|10|No|Beer, wine\nB|Pie|10|Yes|\nC|Milk|10|No|"},
            {"Rates", "Tax Rate ID|Name|Tax Rate|Default?\nT|Beer, wine|0.1025|No\nU|Town|8%|Yes"}};
        QMap<QByteArray, QByteArray> parts{
            {"xl/workbook.xml", "<w xmlns:r='r'><sheet name='Items' r:id='a'/><sheet name='Rates' r:id='b'/></w>"},
            {"xl/_rels/workbook.xml.rels",
             "<R><Relationship Id='a' Target='Items'/><Relationship Id='b' Target='Rates'/></R>"}};
        const QByteArray open = "<c t='inlineStr'><is><t>";
        const QByteArray close = "</t></is></c>";
        for (auto sheet = sheets.begin(); sheet != sheets.end(); ++sheet)
            parts["xl/" + sheet.key()] = "<w><row>" + open
                                         + QByteArray(*sheet)
                                               .replace('|', QByteArray(close + open))
                                               .replace('\n', QByteArray(close + "</row><row>" + open))
                                         + close + "</row></w>";
        zip_t *archive = zip_open(path.toUtf8().constData(), ZIP_CREATE, nullptr);
        for (auto part = parts.cbegin(); part != parts.cend(); ++part)
            zip_file_add(archive, part.key().constData(),
                         zip_source_buffer(archive, part->constData(), zip_uint64_t(part->size()), 0), 0);
        zip_close(archive);
        QCOMPARE(m_till->import(readFile(path)).untaxed, 0);
        QCOMPARE(shelf(), QStringList({"Ale|10|||Beer, wine 10.25|", "Milk|10||||", "Pie|10|||Town 8|"}));
    }

    void aCustomersAddressComesInAndGoesOut()
    {
        const ImportReport report = m_till->import(
            "Name;Firma;Straße;Hausnummer;PLZ;Ort;Land;USt-IdNr.\nEinkauf;Hotel Nord;Am Markt;3a;01067;Dresden;Deutschland;DE123456789\n"
            ";Cafe;\"Dock 2\nQuay Road\";;;;Atlantis;\n",
            ImportMode::Save, {ImportKind::Customers});
        QCOMPARE(report.problems.size(), 1);
        must(exportList(*m_till->replica, m_till->owner, {"customers", m_till->path("out.csv")}));
        const QByteArray exported = readFile(m_till->path("out.csv"));
        QVERIFY2(exported.contains("Einkauf,,,,Hotel Nord,Am Markt 3a,01067,Dresden,DE,DE123456789")
                     && exported.contains("Cafe,,,,Cafe,\"Dock 2, Quay Road\",,,,"),
                 exported);
        QCOMPARE(m_till->import(exported, ImportMode::Save, {ImportKind::Customers}).unchanged, 2);
    }

    void importsCustomersOnce()
    {
        const QByteArray file =
            "Prénom;Nom;E-mail;Téléphone\nNord;Nordcafé;nord@shop.example;'+441632960001\nÉcole;Sud;none;0163 2960 002\nAgain;;NORD@shop.example;\n;;;5\n";
        const ImportReport report = m_till->import(file, ImportMode::Save, {ImportKind::Customers});
        QCOMPARE(report.created, 2);
        QCOMPARE(report.problems.size(), 3);
        QCOMPARE(m_till->import(file, ImportMode::Save, {ImportKind::Customers}).describe(),
                 "0 new, 0 updated, 2 unchanged.");
        const Customer first =
            m_till->read([](Transaction &transaction) { return searchCustomers(transaction, "nord", 9); }).at(0);
        QCOMPARE(first.name + u' ' + first.phone, "Nord Nordcafé +441632960001");
    }
};

EVERTILL_TEST(ImportFormatsTest)

} // namespace evertill

#include "ImportFormatsTest.moc"
