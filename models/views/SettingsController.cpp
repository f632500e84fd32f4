#include "models/views/SettingsController.h"

#include "models/shop/DeviceSettings.h"
#include "models/views/Problem.h"

#include <QGuiApplication>
#include <QScreen>
#include <QWindow>

namespace evertill {

SettingsController::SettingsController(Replica &replica, const Staff &staff)
    : m_replica(replica), m_staff(staff),
      m_customerDisplay(!must(replica.read([](Transaction &transaction) {
                             return device::setting(transaction, device::customerDisplay);
                         })).isEmpty())
{}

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
    m_loaded = m_replica.read(readSettings).value_or(m_loaded);
    QVariantMap form;
    for (auto setting = m_loaded.cbegin(); setting != m_loaded.cend(); ++setting)
        form.insert(setting.key(), *setting);
    return form;
}

QString SettingsController::save(const QVariantMap &form)
{
    ShopSettings changes;
    for (auto field = form.begin(); field != form.end(); ++field) {
        if (field->toString() != m_loaded.value(field.key()))
            changes.insert(field.key(), field->toString());
    }
    return problemOf([&] {
        if (!changes.isEmpty())
            must(changeSettings(m_replica, m_staff, changes));
        emit saved();
    });
}

} // namespace evertill
