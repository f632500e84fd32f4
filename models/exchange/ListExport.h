#pragma once

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/staff/Staff.h"

namespace evertill {

/// "products", "customers", "sales" and so on.
QStringList exportableLists();

/// Whether it holds only this store's rows. Its last column then names the store.
bool isOfOneStore(const QString &list);

struct ExportRequest
{
    QString list;
    /// As for writeSheet().
    QString path;
    /// Narrows "products".
    Catalogue::Filter filter;
    /// Narrows "movements".
    QString productId;
    /// A CSV is written as the shop writes numbers and days.
    bool followsLocale = false;
};

/// All of the list that this till holds. For managers. Gives the number of rows; `proceed` is told it now and then, and
/// stops the export by returning false.
Result<qint64> exportList(Replica &replica, const Staff &staff, const ExportRequest &request,
                          const std::function<bool(qint64)> &proceed = {});

} // namespace evertill
