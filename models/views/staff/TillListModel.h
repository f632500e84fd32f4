#pragma once

#include "models/shop/staff/Tills.h"
#include "models/views/common/RowListModel.h"
#include "models/views/staff/Session.h"

namespace evertill {

/// The tills of all the shop's stores as the server lists them, and what an owner does about them.
class TillListModel : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(int chosenRow READ chosenRow NOTIFY changed)
    /// With "title", "label", "detail", "standing", "access" and "isThisOne".
    Q_PROPERTY(QVariantMap chosen READ chosen NOTIFY changed)
    /// Names the tills that will ignore the permissions. Empty if the list has none.
    Q_PROPERTY(QString tooOldForPermissions READ tooOldForPermissions NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    TillListModel(Replica &replica, const ShopProfile &shop, Session &session);

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_tills.size()); }
    int chosenRow() const;
    QVariantMap chosen() const;
    QString tooOldForPermissions() const;
    bool hasStore(const QString &code) const { return std::ranges::find(m_tills, code, &Till::store) != m_tills.end(); }

    Q_INVOKABLE void load() { edit({}); }
    /// Like load(), for a page that only mentions the tills: it asks for no password, and tells of no failure.
    Q_INVOKABLE void look();
    Q_INVOKABLE void choose(int row);
    Q_INVOKABLE void rename(const QString &label) { edit({.id = m_chosenId, .label = label}); }
    /// See Till::access.
    Q_INVOKABLE void setAccess(const QString &access) { edit({.id = m_chosenId, .access = access}); }

signals:
    void changed();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    void edit(const TillEdit &change);

    Replica &m_replica;
    const ShopProfile &m_shop;
    Session &m_session;
    QList<Till> m_tills;
    QString m_chosenId;
    QString m_problem;
    BackgroundTask m_looking;
};

} // namespace evertill
