#include "models/shop/selling/PrinterModel.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <algorithm>

namespace evertill {

const QList<PrinterModel> &PrinterModel::known()
{
    static const QList<PrinterModel> models = [] {
        QFile file(":/printers/models.json");
        const bool isOpen = file.open(QIODevice::ReadOnly);
        Q_ASSERT(isOpen);
        QList<PrinterModel> all;
        for (const auto &item : QJsonDocument::fromJson(file.readAll()).array()) {
            const QJsonObject model = item.toObject();
            all << PrinterModel{model.value(u"name").toString(),
                                model.value(u"columns").toInt(),
                                model.value(u"code_page").toString().toLatin1(),
                                model.value(u"code_page_number").toInt(),
                                model.value(u"raster").toBool(),
                                model.value(u"cuts").toBool()};
        }
        return all;
    }();
    return models;
}

PrinterModel PrinterModel::named(const QString &name)
{
    if (name.isEmpty())
        return {};
    const auto found = std::ranges::find(known(), name, &PrinterModel::name);
    return found == known().end() ? PrinterModel() : *found;
}

} // namespace evertill
