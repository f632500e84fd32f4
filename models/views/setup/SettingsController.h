#pragma once

#include "models/retail/ScaleLabels.h"
#include "models/shop/setup/ShopSettings.h"
#include "models/views/common/BackgroundTask.h"

#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// The shop's settings, and this till's choice of a second window and of a sound.
class SettingsController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(QList<QString> scaleCountries READ scaleCountries CONSTANT)
    Q_PROPERTY(bool customerDisplay MEMBER m_customerDisplay WRITE setCustomerDisplay NOTIFY changed)
    /// Whether a scan that fails makes a sound.
    Q_PROPERTY(bool scanSound READ scanSound WRITE setScanSound NOTIFY changed)
    /// A file's hash.
    Q_PROPERTY(QString logo MEMBER m_logo NOTIFY changed)

public:
    SettingsController(Replica &replica, const Staff &staff);

    static QStringList scaleCountries() { return ScaleLayout::countries(); }
    void setCustomerDisplay(bool wanted);
    bool scanSound() const { return m_scanSound; }
    void setScanSound(bool wanted);
    /// From any picture that Qt reads, or with no path to none. It is saved at once, and then logoSaved() comes.
    Q_INVOKABLE void chooseLogo(const QString &path);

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
    void logoSaved(const QString &problem);

private:
    Replica &m_replica;
    const Staff &m_staff;
    ShopSettings m_loaded;
    bool m_customerDisplay = false;
    bool m_scanSound = true;
    QString m_logo;
    BackgroundTask m_savingLogo;
};

} // namespace evertill
