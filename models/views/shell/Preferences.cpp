#include "models/views/shell/Preferences.h"

#include "models/system/Language.h"

#include <QInputDevice>

namespace evertill {

Preferences::Preferences(const QString &dataFolder)
    : m_file(dataFolder + "/window.ini", QSettings::IniFormat),
      m_language(useLanguage(m_file.value("language").toString()))
{}

bool Preferences::touchKeyboard() const
{
    const bool hasTouchScreen = std::ranges::any_of(QInputDevice::devices(), [](const QInputDevice *device) {
        return device->type() == QInputDevice::DeviceType::TouchScreen;
    });
    return m_file.value("touch_keyboard", hasTouchScreen).toBool();
}

std::optional<bool> Preferences::isMaximised() const
{
    return m_file.contains("maximised") ? std::optional(m_file.value("maximised").toBool()) : std::nullopt;
}

void Preferences::setLanguage(const QString &code)
{
    store("language", code);
    if (code == m_language)
        return;
    m_language = useLanguage(code);
    emit languageChanged();
}

QStringList Preferences::languages()
{
    return languageCodes();
}

QStringList Preferences::languageNames()
{
    QStringList names;
    std::ranges::transform(languageCodes(), std::back_inserter(names), languageName);
    return names;
}

void Preferences::store(const QString &name, const QVariant &value)
{
    m_file.setValue(name, value);
    m_file.sync();
    emit changed();
}

} // namespace evertill
