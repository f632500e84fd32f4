#pragma once

#include "models/shop/catalogue/PriceCheck.h"
#include "models/shop/common/ShopProfile.h"
#include "models/views/common/LineListModel.h"

#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// Shows what something costs and where it is in stock. While it is open, scans come here and ring nothing.
class PriceChecker : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(bool isOpen READ isOpen WRITE setOpen NOTIFY changed)
    Q_PROPERTY(QString search MEMBER m_search WRITE setSearch NOTIFY changed)
    Q_PROPERTY(evertill::LineListModel *matches READ matches CONSTANT)
    /// These are empty until something has been found.
    Q_PROPERTY(QString name READ name NOTIFY changed)
    Q_PROPERTY(QString price READ price NOTIFY changed)
    Q_PROPERTY(QString details READ details NOTIFY changed)
    Q_PROPERTY(evertill::LineListModel *stores READ stores CONSTANT)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    PriceChecker(Replica &replica, const ShopProfile &shop);

    bool isOpen() const { return m_isOpen; }
    void setOpen(bool isOpen);
    void setSearch(const QString &text);
    LineListModel *matches() { return &m_matches; }
    QString name() const { return m_check.name; }
    QString price() const { return m_check.price; }
    QString details() const { return m_check.details.join(u'\n'); }
    LineListModel *stores() { return &m_stores; }

    /// Says whether a product has that code.
    bool scan(const QString &code);

signals:
    void changed();

private:
    void showChosen();
    void show(const Result<PriceCheck> &check);
    QList<ListLine> storeLines() const;

    Replica &m_replica;
    const ShopProfile &m_shop;
    bool m_isOpen = false;
    QString m_search;
    PriceCheck m_check;
    QString m_problem;
    LineListModel m_matches;
    LineListModel m_stores;
};

} // namespace evertill
