#pragma once

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/catalogue/Presets.h"
#include "models/views/selling/SaleController.h"

#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// The lines that are no product: another item, and a payout.
class OtherLines : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by ItemEntry")
    /// A manager has listed some.
    Q_PROPERTY(bool offersPayouts READ offersPayouts NOTIFY changed)

public:
    /// `times` is how many the next line rings.
    OtherLines(Replica &replica, const ShopProfile &shop, SaleController &sale, Question &question,
               const qint64 &times);

    bool offersPayouts() const { return !m_payouts.isEmpty(); }
    Q_INVOKABLE void askPayout();

    /// Their names, after one for none. Empty in a shop that has none.
    Q_INVOKABLE QList<QString> categories();
    /// `category` is an index into those, and `code` one that no product has, or empty. Gives the problem, if there is
    /// one.
    Q_INVOKABLE QString addItem(const QString &name, const QString &price, const QStringList &taxIds, int category,
                                const QString &code);

signals:
    void changed();
    void multiplied();
    /// An item has been sold under that unknown code.
    void codeUsed(const QString &code);

private:
    void addPayout(const PayoutKind &kind);
    void add(const BasketLine &line);

    Replica &m_replica;
    const ShopProfile &m_shop;
    SaleController &m_sale;
    Question &m_question;
    const qint64 &m_times;
    QList<PayoutKind> m_payouts;
    QList<Category> m_categories;
};

} // namespace evertill
