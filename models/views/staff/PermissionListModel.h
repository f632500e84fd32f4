#pragma once

#include "models/shop/staff/Clearance.h"
#include "models/views/common/RowListModel.h"

namespace evertill {

/// The form for one role's permissions at a time, with a row for each deed. What is chosen for both is saved together.
class PermissionListModel : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    /// Otherwise the cashiers'.
    Q_PROPERTY(bool showsManagers MEMBER m_showsManagers WRITE setShowsManagers NOTIFY changed)
    Q_PROPERTY(bool productByPin MEMBER m_productByPin NOTIFY changed)

public:
    enum Choice { Allowed, Limited, NeedsApproval };
    Q_ENUM(Choice)

    PermissionListModel(Replica &replica, const ShopProfile &shop, const Staff &staff);

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_shown.size()); }
    void setShowsManagers(bool showsManagers);

    /// Forgets what has not been saved.
    Q_INVOKABLE void load();
    Q_INVOKABLE void choose(int row, evertill::PermissionListModel::Choice choice);
    Q_INVOKABLE void setLimit(int row, const QString &typed);
    /// Only what differs from what was loaded. Gives the problem, if there is one.
    Q_INVOKABLE QString save();

signals:
    void changed();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    struct Setting
    {
        Deed deed = Deed::Discount;
        Choice choice = NeedsApproval;
        /// As it is typed.
        QString limit;

        bool operator==(const Setting &) const = default;
    };

    QList<Setting> &settings() { return m_settings[m_showsManagers ? Role::Manager : Role::Cashier]; }
    Allowance allowanceOf(const Setting &setting) const;
    void show();

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    Permissions m_loaded;
    QMap<Role, QList<Setting>> m_settings;
    QList<Setting> m_shown;
    bool m_showsManagers = false;
    bool m_productByPin = false;
};

} // namespace evertill
