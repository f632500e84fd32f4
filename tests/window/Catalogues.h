#pragma once

#include <QList>
#include <QString>

namespace evertill {

struct Translation
{
    QString context;
    QString source;
    QString comment;
    QString text;
};

/// From the Linguist file of that language.
QList<Translation> readCatalogue(const QString &language);

} // namespace evertill
