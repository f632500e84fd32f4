#include "models/exchange/reading/SheetNumbers.h"

#include "models/exchange/ImportFormat.h"
#include "models/exchange/reading/XlsxReader.h"
#include "models/retail/Barcode.h"
#include "models/retail/Money.h"

#include <QObject>
#include <QRegularExpression>

namespace evertill {

namespace {

struct Readings
{
    /// The number if a point marks its decimals, and if a comma does. Empty where it cannot be read that way.
    QString withPoint;
    QString withComma;
};

QString withoutDecoration(const QString &cell)
{
    static const QRegularExpression sign(
        R"(\A(?:(?:[A-Z]{1,2})?\p{Sc}|\+)|(?<!\d)\p{Sc}|\p{Sc}(?!\d)|\s(?=\D)|(?<=\D)\s)",
        QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression code(R"(\A[A-Z]{3}|[A-Z]{3}\z)");
    QString text = withAsciiDigits(cell.simplified().replace(u'−', u'-').replace(u'．', u'.').replace(u'，', u','));
    static const QRegularExpression word(R"(\A[^\W\d]+\.?(?=\s?\d)|(?<=[\d\s-])[^\W\d]+\.?\z)",
                                         QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression signForComma(R"((?<=\d)\p{Sc}(?=\d\d?\z))");
    static const QRegularExpression noCents(R"((?<=\d)[.,:][-–]{1,2}(?=\s*\z))");
    if (const auto found = word.match(text);
        found.hasMatch() && importWords("currency").contains(found.captured(), Qt::CaseInsensitive))
        text.remove(found.capturedStart(), found.capturedLength());
    // "3€50", and "49,-".
    text.replace(signForComma, ",");
    if (const auto found = code.match(text); found.hasMatch()) {
        static const QStringList currencies = Currency::knownCodes();
        if (currencies.contains(found.captured()))
            text.remove(found.capturedStart(), 3);
    }
    text = text.remove(sign).remove(noCents).trimmed();
    if (text.startsWith(u'(') && text.endsWith(u')'))
        return u'-' + text.mid(1, text.size() - 2);
    return text.endsWith(u'-') ? u'-' + text.chopped(1) : text;
}

Readings readingsOf(const QString &cell)
{
    // Nearly every cell is this plain, and the patterns are slow.
    if (const qsizetype point = cell.indexOf(u'.');
        isDigits(cell)
        || (isDigits(QStringView(cell).left(point)) && cell.size() - point <= 3
            && isDigits(QStringView(cell).mid(point + 1))))
        return {cell, point < 0 ? cell : QString()};

    // Groups are of three, or of two and then three as in India.
    const auto form = [](const char *group, const char *mark) {
        return QRegularExpression(
            QString(R"(\A-?(?:\d*|[1-9]\d{0,2}(?:[%1 '’]\d{2,3})*[%1 '’]\d{3})(?:[%2]\d*)?\z)").arg(group, mark));
    };
    static const QRegularExpression pointForm = form(",", ".");
    static const QRegularExpression commaForm = form(".", ",");
    static const QRegularExpression spacing("[ '’]");

    const QString text = withoutDecoration(cell);
    Readings readings;
    if (pointForm.match(text).hasMatch())
        readings.withPoint = QString(text).remove(spacing).remove(u',');
    if (commaForm.match(text).hasMatch())
        readings.withComma = QString(text).remove(spacing).remove(u'.').replace(u',', u'.');
    return readings;
}

} // namespace

void SheetNumbers::learnFrom(const QString &cell)
{
    if ((!cell.contains(u'.') && !cell.contains(u',')) || cell.startsWith(certainNumber))
        return;
    const Readings readings = readingsOf(cell);
    m_sawDecimalPoint = m_sawDecimalPoint || (!readings.withPoint.isEmpty() && readings.withComma.isEmpty());
    m_sawDecimalComma = m_sawDecimalComma || (!readings.withComma.isEmpty() && readings.withPoint.isEmpty());
}

Result<QString> SheetNumbers::plain(const QString &cell) const
{
    if (cell.startsWith(certainNumber))
        return cell.mid(1);
    const Readings readings = readingsOf(cell);
    if (readings.withPoint.isEmpty())
        return readings.withComma.isEmpty() ? cell : readings.withComma;
    if (readings.withComma.isEmpty() || readings.withComma == readings.withPoint)
        return readings.withPoint;
    if (m_sawDecimalPoint != m_sawDecimalComma)
        return m_sawDecimalPoint ? readings.withPoint : readings.withComma;
    if (!m_sawDecimalComma && m_pointIsUsual && cell.contains(u'.'))
        return readings.withPoint;
    return failure(ErrorCode::Invalid,
                   QObject::tr("\"%1\" could mean %2 or %3. Write it without a thousands separator, "
                               "or with another number of decimals.")
                       .arg(cell, readings.withPoint, readings.withComma));
}

} // namespace evertill
