#include "models/retail/Permissions.h"

#include <QObject>

namespace evertill {

namespace {

const QStringList deedNames{"discount",    "price_change", "part_of_piece", "refund",  "return_without_receipt",
                            "void",        "paid_out",     "paid_in",       "no_sale", "product_by_pin",
                            "other_stores"};

bool isAllowedByDefault(Role role, Deed deed)
{
    using enum Deed;
    if (role < Role::Cashier || deed == ProductByPin)
        return false;
    return role > Role::Cashier || deed == PartOfPiece || deed == Void || deed == PaidOut || deed == PaidIn
           || deed == NoSale;
}

/// A discount on the basket comes on top of a line's own.
bool isWithinPercent(const QList<Demand> &demands, Percent limit)
{
    const auto onBasket = std::ranges::find_if(demands, [](const Demand &each) { return each.line < 0; });
    return std::ranges::all_of(demands, [&](const Demand &demand) {
        Money off = demand.amount;
        if (demand.line >= 0 && onBasket != demands.end() && onBasket->base > Money() && onBasket->amount > Money())
            off += proportionOf(demand.base - off, {onBasket->amount.minor}, {onBasket->base.minor});
        return off <= proportionOf(demand.base, {limit.units}, {100 * Percent::one});
    });
}

} // namespace

QList<Deed> allDeeds()
{
    QList<Deed> deeds;
    while (deeds.size() < deedNames.size())
        deeds << Deed(deeds.size());
    return deeds;
}

QString deedName(Deed deed)
{
    return deedNames.at(int(deed));
}

Result<Deed> parseDeed(const QString &name)
{
    if (!deedNames.contains(name))
        return failure(ErrorCode::Invalid,
                       QObject::tr("\"%1\" is not a deed. Use one of %2.").arg(name.left(40), deedNames.join(", ")));
    return Deed(deedNames.indexOf(name));
}

bool takesAmountLimit(Deed deed)
{
    return deed != Deed::PartOfPiece && deed != Deed::NoSale && deed != Deed::ProductByPin && deed != Deed::OtherStores;
}

bool takesPercentLimit(Deed deed)
{
    return deed == Deed::Discount || deed == Deed::PriceChange;
}

Result<Allowance> Allowance::parse(const QString &text, Deed deed, const Currency &currency)
{
    return attempt([&]() -> Allowance {
        const QString word = text.trimmed().toLower();
        if (word == u"allowed" || word == u"approval")
            return {word == u"allowed" ? Kind::Allowed : Kind::Approval};
        if (word.endsWith(u'%') && takesPercentLimit(deed))
            return {.kind = Kind::UpToPercent, .percent = must(parsePercent(word))};
        if (!word.isEmpty() && word.back().isDigit() && takesAmountLimit(deed))
            return {Kind::UpToAmount, must(currency.parse(word))};
        refuse(
            ErrorCode::Invalid,
            (takesPercentLimit(deed) ? QObject::tr(
                 "\"%1\" will not do for %2. Use allowed, approval, an amount such as 5.00, or a percentage such as 10%.")
             : takesAmountLimit(deed)
                 ? QObject::tr("\"%1\" will not do for %2. Use allowed, approval, or an amount such as 20.00.")
                 : QObject::tr("\"%1\" will not do for %2. Use allowed or approval."))
                .arg(text.left(40), deedName(deed)));
    });
}

QString Allowance::toString(const Currency &currency) const
{
    return QStringList{"approval", "allowed", currency.toString(amount), percent.toString() + u'%'}.at(int(kind));
}

bool Allowance::covers(const QList<Demand> &demands) const
{
    if (kind == Kind::UpToPercent)
        return isWithinPercent(demands, percent);
    Money sum;
    for (const Demand &demand : demands)
        sum += std::max(demand.amount, Money());
    return kind == Kind::Allowed || (kind == Kind::UpToAmount && sum <= amount);
}

Permissions Permissions::ofNewShop(const Currency &currency)
{
    Permissions permissions;
    permissions.set(Role::Cashier, Deed::PartOfPiece, {Allowance::Kind::Approval}, currency);
    return permissions;
}

Permissions Permissions::fromJson(const QJsonObject &json)
{
    Permissions permissions;
    permissions.m_currency.digits = std::clamp(json.value(u"currency_digits").toInt(amountScale), 0, amountScale);
    permissions.m_chosen = json.value(u"roles").toObject();
    return permissions;
}

QJsonObject Permissions::toJson() const
{
    return {{"currency_digits", m_currency.digits}, {"roles", m_chosen}};
}

bool Permissions::canBeSet(Role role, Deed deed)
{
    return role == Role::Manager || (role == Role::Cashier && deed != Deed::ProductByPin);
}

Allowance Permissions::of(Role role, Deed deed) const
{
    // An owner's PIN is as easily seen as a manager's.
    if (role == Role::Owner && deed == Deed::ProductByPin)
        role = Role::Manager;
    const QJsonValue chosen = m_chosen.value(roleName(role))[deedName(deed)];
    if (!chosen.isString() || !canBeSet(role, deed))
        return {isAllowedByDefault(role, deed) ? Allowance::Kind::Allowed : Allowance::Kind::Approval};
    return Allowance::parse(chosen.toString(), deed, m_currency).value_or(Allowance());
}

void Permissions::set(Role role, Deed deed, const Allowance &allowance, const Currency &currency)
{
    if (!canBeSet(role, deed))
        refuse(
            ErrorCode::Invalid,
            role == Role::Cashier
                ? QObject::tr("Only a manager's PIN can change a product. Set that for the role manager.")
                : QObject::tr(
                    "Permissions are set for the roles cashier and manager. An owner may do everything, and a bookkeeper only reads."));
    QJsonObject deeds = m_chosen.value(roleName(role)).toObject();
    deeds.insert(deedName(deed), allowance.toString(currency));
    m_chosen.insert(roleName(role), deeds);
    m_currency = currency;
}

std::optional<Deed> Permissions::firstUnmet(const QList<Demand> &demands, Role maker, Role approver) const
{
    QList<Deed> checked;
    for (const Demand &first : demands) {
        if (checked.contains(first.deed))
            continue;
        checked << first.deed;
        QList<Demand> alike = demands;
        alike.removeIf([&](const Demand &each) { return each.deed != first.deed; });
        if (!of(maker, first.deed).covers(alike)
            && (approver < Role::Manager || !of(approver, first.deed).covers(alike)))
            return first.deed;
    }
    return std::nullopt;
}

} // namespace evertill
