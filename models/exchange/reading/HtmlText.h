#pragma once

#include <QString>

namespace evertill {

/// With "&amp;" and its kind turned into their characters.
QString withoutEntities(const QString &text);
/// The words of a web shop's description, a line for each paragraph. Text with no HTML in it stays as it is.
QString withoutHtml(const QString &text);

} // namespace evertill
