#pragma once

#include "models/retail/Demands.h"
#include "sync/protocol/Role.h"

namespace evertill {

QList<Deed> allDeeds();
/// "paid_out"
QString deedName(Deed deed);
Result<Deed> parseDeed(const QString &name);
bool takesAmountLimit(Deed deed);
bool takesPercentLimit(Deed deed);

/// How far one role may go in one deed without anyone's approval.
struct Allowance
{
    enum class Kind { Approval, Allowed, UpToAmount, UpToPercent };

    Kind kind = Kind::Approval;
    Money amount;
    Percent percent;

    /// "allowed", "approval", or a limit that suits the deed: "20.00" or "10%".
    static Result<Allowance> parse(const QString &text, Deed deed, const Currency &currency);
    QString toString(const Currency &currency) const;
    /// For all of one deed's demands in one sale or event. An amount bounds their sum, and a percentage each line.
    bool covers(const QList<Demand> &demands) const;

    bool operator==(const Allowance &) const = default;
};

/// What each role may do. An owner may do everything, and a bookkeeper nothing.
class Permissions
{
public:
    /// Release 0.1.0's rules, which also hold for every deed that a stored set does not name.
    Permissions() = default;
    static Permissions ofNewShop(const Currency &currency);

    static Permissions fromJson(const QJsonObject &json);
    QJsonObject toJson() const;
    /// That of its limits.
    const Currency &currency() const { return m_currency; }

    /// Whether an owner can choose that role's allowance for that deed.
    static bool canBeSet(Role role, Deed deed);
    Allowance of(Role role, Deed deed) const;
    /// Refuses what cannot be set.
    void set(Role role, Deed deed, const Allowance &allowance, const Currency &currency);

    /// The first deed that neither `maker` nor, if that is a manager or an owner, `approver` may do.
    std::optional<Deed> firstUnmet(const QList<Demand> &demands, Role maker, Role approver = Role::Nobody) const;

private:
    Currency m_currency{{}, amountScale};
    /// As text, by role and deed, so that an edit keeps those that only a later release knows.
    QJsonObject m_chosen;
};

} // namespace evertill
