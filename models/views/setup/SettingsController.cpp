#include "models/views/setup/SettingsController.h"

#include "models/retail/Countries.h"
#include "models/shop/common/DeviceSettings.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/common/TypedText.h"
#include "models/shop/setup/Locales.h"
#include "models/system/Language.h"
#include "models/views/common/Paths.h"
#include "models/views/common/Pictures.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"
#include "models/views/setup/NewShopDraft.h"

#include <QGuiApplication>
#include <QScreen>
#include <QWindow>

namespace evertill {

namespace {

/// With the locale and the country in words, which changeSettings() reads too.
ShopSettings wordedSettings(Transaction &transaction)
{
    ShopSettings settings = readSettings(transaction);
    settings["locale"] = localeInWords(QLocale(settings["locale"]));
    for (const char *name : {"cashback_limit", "offline_spend_limit", "points_per_unit", "point_value"})
        settings[name].replace(u'.', ShopProfile::read(transaction).format().decimalPoint());
    if (QString &country = settings["country"]; !country.isEmpty())
        country = countryName(country, localeOfLanguage());
    return settings;
}

} // namespace

SettingsController::SettingsController(Replica &replica, const Staff &staff)
    : m_replica(replica), m_staff(staff),
      m_customerDisplay(!must(replica.read([](Transaction &transaction) {
                             return device::setting(transaction, device::customerDisplay);
                         })).isEmpty()),
      m_scanSound(must(replica.read([](Transaction &transaction) {
                      return device::setting(transaction, device::silentScans);
                  })).isEmpty())
{
    watchTables(replica, this, {"shops"}, [this] {
        m_logo = m_replica.read([](Transaction &transaction) { return ShopProfile::read(transaction).logo; })
                     .value_or(m_logo);
        emit changed();
    });
}

void SettingsController::setScanSound(bool wanted)
{
    m_scanSound = wanted;
    // If it cannot be saved, the choice still holds until someone signs out.
    std::ignore = m_replica.write(
        [&](Transaction &transaction) { device::setSetting(transaction, device::silentScans, wanted ? "" : "yes"); });
    emit changed();
}

void SettingsController::chooseLogo(const QString &path)
{
    // As wide as the widest paper, in dots.
    static constexpr int longestSide = 576;
    if (m_savingLogo.isRunning())
        return;
    m_savingLogo.start(
        m_replica,
        [path, staff = m_staff](const BackgroundTask::Tools &tools) {
            must(setLogo(tools.replica, staff,
                         path.isEmpty() ? QByteArray() : shrunkPicture(Paths::resolved(path), longestSide)));
        },
        [this](const Result<> &outcome) { emit logoSaved(outcome ? QString() : outcome.error().message); });
}

QStringList SettingsController::countries()
{
    return NewShopDraft::countries();
}

QStringList SettingsController::locales() const
{
    return localeChoices(findCountry(m_loaded.value("country")).value_or(QString()));
}

void SettingsController::setCustomerDisplay(bool wanted)
{
    m_customerDisplay = wanted;
    // If it cannot be saved, the choice still holds until someone signs out.
    std::ignore = m_replica.write([&](Transaction &transaction) {
        device::setSetting(transaction, device::customerDisplay, wanted ? "yes" : "");
    });
    emit changed();
}

void SettingsController::showOnSpareScreen(QObject *window)
{
    auto *display = qobject_cast<QWindow *>(window);
    const QWindow *till = QGuiApplication::focusWindow();
    QList<QScreen *> screens = QGuiApplication::screens();
    screens.removeOne(till ? till->screen() : QGuiApplication::primaryScreen());
    if (screens.isEmpty()) {
        display->show();
        return;
    }
    display->setScreen(screens.first());
    display->setGeometry(screens.first()->geometry());
    display->showFullScreen();
}

QVariantMap SettingsController::load()
{
    m_loaded = m_replica.read(wordedSettings).value_or(m_loaded);
    QVariantMap form;
    for (auto setting = m_loaded.cbegin(); setting != m_loaded.cend(); ++setting)
        form.insert(setting.key(), *setting);
    return form;
}

QString SettingsController::save(const QVariantMap &form)
{
    return problemOf([&] {
        const ShopSettings current = must(m_replica.read(wordedSettings));
        ShopSettings changes;
        for (auto field = form.begin(); field != form.end(); ++field) {
            if (const QString shown = m_loaded.value(field.key()); field->toString() != shown)
                changes.insert(field.key(), reconciled(shown, field->toString(), current.value(field.key()), false));
        }
        if (!changes.isEmpty())
            must(changeSettings(m_replica, m_staff, changes));
        const ShopSettings stored = must(m_replica.read(wordedSettings));
        for (auto change = changes.cbegin(); change != changes.cend(); ++change)
            m_loaded.insert(change.key(), stored.value(change.key()));
    });
}

} // namespace evertill
