#include "sync/protocol/Codes.h"

#include "sync/protocol/Base32.h"

#include <QCryptographicHash>
#include <QObject>
#include <QRegularExpression>

namespace evertill {

Result<QString> parseStoreCode(const QString &typed)
{
    static const QRegularExpression form(R"(\A[A-Z0-9]{1,12}\z)");
    QString code = typed.trimmed().toUpper();
    if (!form.match(code).hasMatch())
        return failure(ErrorCode::Invalid,
                       QObject::tr("\"%1\" is not a store code. Use 1 to 12 letters (A to Z) and digits, such as MAIN.")
                           .arg(typed));
    return code;
}

QByteArray certificatePin(const QByteArray &der)
{
    return QCryptographicHash::hash(der, QCryptographicHash::Sha256).left(15);
}

QByteArray pinInCode(const QString &code)
{
    return fromBase32(code).value_or(QByteArray()).mid(enrolmentSecretBytes);
}

QString deviceCode(const QString &storeCode, qint64 number)
{
    return number < 0 ? "OFFICE" + QString::number(number)
                      : QString(storeCode + QString::number(number).rightJustified(2, u'0'));
}

} // namespace evertill
