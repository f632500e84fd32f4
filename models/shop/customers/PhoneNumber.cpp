#include "models/shop/customers/PhoneNumber.h"

#include "models/retail/Money.h"

#include <QRegularExpression>

namespace evertill {

PhoneNumber PhoneNumber::within(const QString &text)
{
    static const QRegularExpression other(R"(\(0\)|[^0-9])");
    const QString plain = withAsciiDigits(text).trimmed();
    return {QString(plain).remove(other), plain.contains(u'+') || plain.startsWith(u"00")};
}

std::optional<PhoneNumber> PhoneNumber::from(const QString &text)
{
    static const QRegularExpression form(R"(\A[0-9\s+()./-]+\z)");
    const PhoneNumber number = within(text);
    return form.match(withAsciiDigits(text)).hasMatch() && number.digits.size() >= 3 ? std::optional(number)
                                                                                     : std::nullopt;
}

QString PhoneNumber::significant() const
{
    const qsizetype zeros = digits.startsWith(u"00") && hasCountry ? 2 : digits.startsWith(u'0') ? 1 : 0;
    return digits.size() > 4 ? digits.mid(zeros) : digits;
}

bool PhoneNumber::isFoundBy(const PhoneNumber &typed) const
{
    const QString wanted = typed.significant();
    if (digits.contains(wanted))
        return true;
    // In Russia and its neighbours an 8 stands where others have a 0.
    if (!typed.hasCountry && wanted.size() == 11 && wanted.startsWith(u'8') && digits.endsWith(wanted.mid(1)))
        return true;
    if (hasCountry || (!typed.hasCountry && wanted.size() < 10))
        return false;
    const QString own =
        digits.size() == 11 && digits.startsWith(u'8') && wanted.startsWith(u'7') ? digits.mid(1) : significant();
    // A country's code has one to three digits.
    for (qsizetype code = 1; code <= 3 && wanted.size() - code >= 4; ++code) {
        if (const QString rest = wanted.mid(code); own.startsWith(rest) || digits.startsWith(rest))
            return true;
    }
    return false;
}

} // namespace evertill
