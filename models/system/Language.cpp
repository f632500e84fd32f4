#include "models/system/Language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>
#include <QVariant>

namespace evertill {

namespace {

constexpr auto translatorName = "language";

QString systemLanguage()
{
    for (const QString &tag : QLocale::system().uiLanguages()) {
        if (QString code = tag.section(u'-', 0, 0); languageCodes().contains(code))
            return code;
    }
    return "en";
}

void installCatalogue(const QString &path)
{
    auto translator = std::make_unique<QTranslator>(QCoreApplication::instance());
    translator->setObjectName(translatorName);
    if (translator->load(path))
        QCoreApplication::installTranslator(translator.release());
}

} // namespace

QStringList languageCodes()
{
    return {"en", "de", "es"};
}

QLocale localeOfLanguage()
{
    const QString code = QCoreApplication::instance()->property(translatorName).toString();
    return QLocale(code.isEmpty() ? "en" : code);
}

QString languageName(const QString &code)
{
    return code == u"de" ? u"Deutsch"_qs : code == u"es" ? u"Español"_qs : u"English"_qs;
}

QString useLanguage(const QString &code)
{
    for (QTranslator *translator : QCoreApplication::instance()->findChildren<QTranslator *>(translatorName)) {
        // First, so that no other thread is still reading it as it goes.
        QCoreApplication::removeTranslator(translator);
        delete translator;
    }
    QString taken = languageCodes().contains(code) ? code : systemLanguage();
    if (taken != u"en") {
        // Qt's own are for its file dialog and its errors. Without them, those stay in English.
        const QString qtFolder = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
        for (const QString &stem : {qtFolder + "/qtbase", qtFolder + "/qtdeclarative", u":/translations/evertill"_qs})
            installCatalogue(stem + u'_' + taken + ".qm");
    }
    QCoreApplication::instance()->setProperty(translatorName, taken);
    return taken;
}

} // namespace evertill
