#pragma once

#include "models/shop/catalogue/Lists.h"
#include "models/shop/common/ShopProfile.h"
#include "models/views/catalogue/KeyPageEditor.h"
#include "models/views/common/LineListModel.h"

namespace evertill {

/// One of the short lists behind the catalogue, and a form for its chosen record or a new one.
class ListsController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    Q_PROPERTY(evertill::LineListModel *lines READ lines CONSTANT)
    /// In the order of ShopList.
    Q_PROPERTY(int list READ list WRITE setList NOTIFY changed)
    /// As the command line and the exports call it.
    Q_PROPERTY(QString listName READ listName NOTIFY changed)
    Q_PROPERTY(bool isArranged READ isArranged NOTIFY changed)
    Q_PROPERTY(evertill::KeyPageEditor *keyPage READ keyPage CONSTANT)
    Q_PROPERTY(bool isUsualTax READ isUsualTax NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    ListsController(Replica &replica, const ShopProfile &shop, const Staff &staff);

    LineListModel *lines() { return &m_lines; }
    int list() const { return int(m_list); }
    void setList(int list);
    QString listName() const { return shopListNames().at(list()); }
    bool isArranged() const { return evertill::isArranged(m_list); }
    KeyPageEditor *keyPage() { return &m_keyPage; }
    bool isUsualTax() const { return m_shop.defaultTaxIds.contains(m_lines.chosenKey()); }

    /// Each field with the members of a ListField: "name", "label", "value", "kind", "hint" and "options".
    Q_INVOKABLE QVariantList loadForm(bool isNew);
    /// By name. Only what differs from what was loaded is saved. Gives the problem, if there is one.
    Q_INVOKABLE QString save(const QVariantMap &form);
    Q_INVOKABLE void remove();
    Q_INVOKABLE void move(int step);
    Q_INVOKABLE void setUsualTax(bool isUsual);

signals:
    void changed();

private:
    QList<ListField> storedFields() const;
    void conclude(const Result<> &outcome);

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    ShopList m_list = ShopList::Categories;
    LineListModel m_lines;
    KeyPageEditor m_keyPage;
    QString m_formId;
    QList<ListField> m_form;
    QString m_problem;
};

} // namespace evertill
