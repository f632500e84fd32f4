#include "models/views/customers/CustomerPrivacy.h"

#include "models/exchange/SheetWriter.h"
#include "models/shop/privacy/CustomerErasure.h"
#include "models/views/common/Paths.h"
#include "models/views/common/Problem.h"

#include <QJsonDocument>

namespace evertill {

void CustomerPrivacy::saveData(const QString &customerId, const QString &path)
{
    m_work.start([=, staff = m_staff](const BackgroundTask::Tools &tools, const SlowWork::Progress &) {
        const QString file = Paths::vacant(path);
        const QJsonObject data = must(customerData(tools.replica, tools.transport, staff, customerId));
        writeWholeFile(file, QJsonDocument(data).toJson());
        return data.value(u"complete").toBool()
                   ? tr("Saved as %1.").arg(file)
                   : tr("Saved as %1. It lists only the purchases that this till holds, so save it again once the server answers.")
                         .arg(file);
    });
}

QString CustomerPrivacy::erase(const QString &customerId)
{
    return problemOf([&] { must(eraseCustomer(m_replica, m_staff, customerId)); });
}

} // namespace evertill
