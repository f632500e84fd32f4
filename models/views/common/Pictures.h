#pragma once

#include <QByteArray>
#include <QString>

namespace evertill {

/// The picture in that file as an upright JPEG no larger than `longestSide`, without the camera's notes of where it was
/// taken. Throws a Refusal.
QByteArray shrunkPicture(const QString &path, int longestSide);

} // namespace evertill
