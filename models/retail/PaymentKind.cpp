#include "models/retail/PaymentKind.h"

#include <QStringList>

namespace evertill {

namespace {
const QStringList paymentKindNames{"cash", "card", "terminal", "gift_card", "account", "points", "named"};
}

QString paymentKindName(PaymentKind kind)
{
    return paymentKindNames.at(int(kind));
}

PaymentKind parsePaymentKind(const QString &name)
{
    return paymentKindNames.contains(name) ? PaymentKind(paymentKindNames.indexOf(name)) : PaymentKind::Named;
}

PaymentKind kindOfMethod(const QString &method)
{
    return method == cashMethod ? PaymentKind::Cash : method == cardMethod ? PaymentKind::Card : PaymentKind::Named;
}

} // namespace evertill
