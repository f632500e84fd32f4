#include "models/views/staff/PermissionListModel.h"

#include "models/shop/common/Stores.h"
#include "models/views/common/Problem.h"

namespace evertill {

PermissionListModel::PermissionListModel(Replica &replica, const ShopProfile &shop, const Staff &staff)
    : RowListModel({"deed", "title", "choice", "limit", "limitHint"}), m_replica(replica), m_shop(shop), m_staff(staff)
{}

void PermissionListModel::setShowsManagers(bool showsManagers)
{
    m_showsManagers = showsManagers;
    show();
}

void PermissionListModel::load()
{
    m_loaded = m_replica.read(permissionsInForce).value_or(m_loaded);
    m_settings.clear();
    const bool isChain = m_replica.read(listStores).value_or(QList<ListLine>()).size() > 1;
    for (const Role role : {Role::Cashier, Role::Manager}) {
        for (const Deed deed : allDeeds()) {
            const Allowance allowance = m_loaded.of(role, deed);
            const Choice choice = allowance.kind == Allowance::Kind::Allowed    ? Allowed
                                  : allowance.kind == Allowance::Kind::Approval ? NeedsApproval
                                                                                : Limited;
            const QString limit =
                allowance.kind == Allowance::Kind::UpToAmount
                    ? m_shop.format().amount(allowance.amount)
                    : allowance.toString(m_shop.rules.currency).replace(u'.', m_shop.format().decimalPoint());
            if (deed == Deed::ProductByPin)
                m_productByPin = choice == Allowed;
            else if (isChain || deed != Deed::OtherStores)
                m_settings[role] << Setting{deed, choice, choice == Limited ? limit : QString()};
        }
    }
    show();
}

void PermissionListModel::choose(int row, Choice choice)
{
    settings()[row].choice = choice;
    show();
}

void PermissionListModel::setLimit(int row, const QString &typed)
{
    settings()[row].limit = typed;
    show();
}

Allowance PermissionListModel::allowanceOf(const Setting &setting) const
{
    if (setting.choice != Limited)
        return {setting.choice == Allowed ? Allowance::Kind::Allowed : Allowance::Kind::Approval};
    const Result<Allowance> typed = attempt([&] {
        const QString number = QString(setting.limit).remove(m_shop.format().symbol());
        return must(Allowance::parse(must(m_shop.format().plainAmount(number)), setting.deed, m_shop.rules.currency));
    });
    if (!typed)
        refuse(ErrorCode::Invalid,
               (takesPercentLimit(setting.deed)
                    ? tr("Nothing was saved. For \"%1\", type a percentage such as 10%, or an amount.")
                    : tr("Nothing was saved. For \"%1\", type an amount."))
                   .arg(deedInWords(setting.deed)));
    return *typed;
}

QString PermissionListModel::save()
{
    return problemOf([&] {
        QList<PermissionEdit> edits{{Role::Manager,
                                     Deed::ProductByPin,
                                     {m_productByPin ? Allowance::Kind::Allowed : Allowance::Kind::Approval}}};
        for (auto role = m_settings.cbegin(); role != m_settings.cend(); ++role) {
            for (const Setting &setting : *role)
                edits << PermissionEdit{role.key(), setting.deed, allowanceOf(setting)};
        }
        edits.removeIf(
            [this](const PermissionEdit &edit) { return m_loaded.of(edit.role, edit.deed) == edit.allowance; });
        must(changePermissions(m_replica, m_staff, edits));
        load();
    });
}

void PermissionListModel::show()
{
    replaceRows(m_shown, settings(), &Setting::deed);
    emit changed();
}

QVariant PermissionListModel::valueAt(int row, int role) const
{
    const Setting &setting = m_shown.at(row);
    const QString hint = takesPercentLimit(setting.deed)  ? tr("10% or an amount")
                         : takesAmountLimit(setting.deed) ? tr("An amount")
                                                          : QString();
    return QVariantList{deedName(setting.deed), deedInWords(setting.deed), int(setting.choice), setting.limit, hint}.at(
        role);
}

} // namespace evertill
