#include "models/shop/purchasing/OrderPapers.h"

#include "models/retail/Countries.h"
#include "models/shop/common/FigureWords.h"
#include "models/shop/common/Letters.h"
#include "sync/protocol/OneLine.h"

namespace evertill {

namespace {

Figures orderLines(Transaction &transaction, const PurchaseOrder &order)
{
    using Kind = FigureColumn::Kind;
    const ShopProfile shop = ShopProfile::ofStore(transaction, order.storeId);
    const Currency &currency = shop.rules.currency;
    const QDate day = shop.localTime(order.orderedAt).date();
    Figures figures{.title = QObject::tr("Purchase order %1").arg(order.number),
                    .columns = {{"supplier_code", QObject::tr("Your code")},
                                {"name", QObject::tr("Product")},
                                {"sku", QObject::tr("Our SKU")},
                                {"cases", QObject::tr("Cases"), Kind::Number},
                                {"case_size", QObject::tr("Case size"), Kind::Number},
                                {"qty", QObject::tr("Quantity"), Kind::Number},
                                {"cost", QObject::tr("Each"), Kind::Price},
                                {"amount", QObject::tr("Amount"), Kind::Amount}},
                    .store = order.store,
                    .from = day,
                    .to = day};
    for (const OrderLine &line : order.lines) {
        const bool isInCases = line.caseSize.units > 0 && line.ordered.units % line.caseSize.units == 0;
        if (line.ordered.units > 0)
            figures.rows << QStringList{
                oneLine(line.supplierCode),
                oneLine(line.name),
                oneLine(line.sku),
                isInCases ? QString::number(line.ordered.units / line.caseSize.units) : QString(),
                line.caseSize.units > 0 ? line.caseSize.toString() : QString(),
                line.ordered.toString(),
                line.cost ? line.cost->toString(currency.digits) : QString(),
                line.cost ? currency.toString(amountAt(line.ordered, *line.cost, currency)) : QString()};
    }
    figures.totals = {{}, QObject::tr("Total, before tax"),        {}, {}, {}, {},
                      {}, currency.toString(order.total(currency))};
    return figures;
}

} // namespace

Figures orderFigures(Transaction &transaction, const PurchaseOrder &order)
{
    Figures figures = orderLines(transaction, order);
    figures.columns << FigureColumn{"order", QObject::tr("Number")}
                    << FigureColumn{"supplier", QObject::tr("Supplier")};
    for (QStringList &row : figures.rows)
        row << order.number << oneLine(order.supplier);
    figures.totals << order.number << oneLine(order.supplier);
    return figures;
}

Document orderDocument(Transaction &transaction, const PurchaseOrder &order)
{
    const ShopProfile shop = ShopProfile::ofStore(transaction, order.storeId);
    const Row supplier = transaction.rows.find(u"suppliers", order.supplierId).value_or(Row());
    Document document = letterFrom(shop);
    document.recipient =
        filledLines({order.supplier, supplier.value(u"email").toString(), supplier.value(u"phone").toString()});
    document.table = inWords(withoutEmptyColumns(orderLines(transaction, order)), shop.rules);
    document.table.coverage = QObject::tr("Ordered %1 by %2").arg(shop.dateAndTime(order.orderedAt), order.orderedBy);
    document.references = {QObject::tr("Deliver to: %1")
                               .arg(filledLines({shop.name, shop.storeName, shop.address,
                                                 placeInWords(shop.postcode, shop.city, shop.country)})
                                        .join(", "))};
    document.closing = filledLines(
        {order.note, QObject::tr("Please give the order's number on your delivery note and your invoice.")});
    return document;
}

} // namespace evertill
