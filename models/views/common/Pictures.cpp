#include "models/views/common/Pictures.h"

#include "sync/protocol/Result.h"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>

namespace evertill {

QByteArray shrunkPicture(const QString &path, int longestSide)
{
    QImageReader reader(path);
    reader.setDecideFormatFromContent(true);
    reader.setAutoTransform(true);
    if (const QSize size = reader.size(); std::max(size.width(), size.height()) > longestSide)
        reader.setScaledSize(size.scaled(longestSide, longestSide, Qt::KeepAspectRatio).expandedTo({1, 1}));
    const QImage picture = reader.read();
    if (picture.isNull())
        refuse(ErrorCode::Invalid, QObject::tr("%1 cannot be read as a picture (%2). Choose a JPEG or a PNG.")
                                       .arg(path, reader.errorString()));
    QImage opaque(picture.size(), QImage::Format_RGB32);
    opaque.fill(Qt::white);
    QPainter(&opaque).drawImage(opaque.rect(), picture);
    QBuffer jpeg;
    constexpr int quality = 85;
    if (!opaque.save(&jpeg, "JPEG", quality))
        refuse(ErrorCode::Storage, QObject::tr("This computer's Qt cannot write JPEG pictures."));
    return jpeg.data();
}

} // namespace evertill
