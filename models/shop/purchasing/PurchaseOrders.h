#pragma once

#include "models/shop/stock/Stock.h"

namespace evertill {

struct OrderLine
{
    QString productId;
    QString sku;
    QString name;
    QString supplierCode;
    /// Zero if it does not come in cases.
    Quantity caseSize;
    Quantity ordered;
    std::optional<UnitPrice> cost;
    Quantity received;

    Quantity outstanding() const { return {std::max<qint64>(0, ordered.units - received.units)}; }
};

/// An order never changes. What arrives of it, and giving up the rest, are further facts.
struct PurchaseOrder
{
    QString id;
    /// "PO-MAIN01-7". With its till's code in it, the numbers of two offline tills cannot collide.
    QString number;
    Instant orderedAt;
    QString orderedBy;
    QString supplierId;
    QString supplier;
    QString storeId;
    QString store;
    QString note;
    /// With any that came and were not ordered, last.
    QList<OrderLine> lines;
    bool isClosed = false;

    /// Something of it is still expected.
    bool isOpen() const;
    /// Of the lines that have a cost.
    Money total(const Currency &currency) const;
    QString stateInWords() const;
};

/// Of all stores, newest first.
QList<PurchaseOrder> listOrders(Transaction &transaction, qsizetype count);
/// By its id or its number. Throws a Refusal.
PurchaseOrder findOrder(Transaction &transaction, const QString &named);
/// What open orders are still to bring to that store, by product.
QHash<QString, Quantity> onOrder(Transaction &transaction, const QString &storeId);

// These are for managers, and throw a Refusal.

/// `paper` names the "supplier" and the "store".
PurchaseOrder placeOrder(Transaction &transaction, const Staff &staff, const StockPaper &paper);
void closeOrder(Transaction &transaction, const Staff &staff, const QString &orderId);
/// A delivery of all that is outstanding, to be checked in. Only in the order's own store.
StockPaper deliveryOf(Transaction &transaction, const QString &orderId);

} // namespace evertill
