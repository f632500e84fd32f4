#pragma once

#include "models/retail/ScaleLabels.h"
#include "models/shop/setup/ShopSettings.h"

#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// The shop's settings, and this till's choice of a second window.
class SettingsController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(QList<QString> scaleCountries READ scaleCountries CONSTANT)
    Q_PROPERTY(bool customerDisplay MEMBER m_customerDisplay WRITE setCustomerDisplay NOTIFY changed)

public:
    SettingsController(Replica &replica, const Staff &staff);

    static QStringList scaleCountries() { return ScaleLayout::countries(); }
    void setCustomerDisplay(bool wanted);

    /// Fills a screen that the till's own window is not on. With one screen, it shows as an ordinary window.
    Q_INVOKABLE static void showOnSpareScreen(QObject *window);

    // Asked for when the page shows, since they take a moment.
    Q_INVOKABLE static QList<QString> countries();
    Q_INVOKABLE QList<QString> locales() const;

    /// ShopSettings as they are now, since another till may have changed them.
    Q_INVOKABLE QVariantMap load();
    /// Saves those that differ from what was loaded. Gives the problem, if there is one.
    Q_INVOKABLE QString save(const QVariantMap &form);

signals:
    void changed();

private:
    Replica &m_replica;
    const Staff &m_staff;
    ShopSettings m_loaded;
    bool m_customerDisplay = false;
};

} // namespace evertill
