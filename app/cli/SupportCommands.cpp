#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"
#include "models/system/SupportBundle.h"

namespace evertill {

namespace {

ExitStatus supportBundleCommand(const Invocation &call)
{
    std::optional<OpenTill> till;
    if (const Result<> opened = attempt([&] { till.emplace(call); }); !opened)
        Terminal::tell(opened.error().message + u' ' + QObject::tr("The bundle will have the logs, but no counts."));
    const QString path = call.arguments.first();
    const QString folder = call.options.isSet("data") ? call.options.value("data") : DataFolder::usualPath();
    must(saveSupportBundle(path, folder, till ? &till->replica() : nullptr));
    call.terminal.result({{"file", path}, {"opened", till.has_value()}}, QObject::tr("Saved as %1.").arg(path));
    return Done;
}

} // namespace

QList<Command> supportCommands()
{
    return {{"support-bundle",
             {"FILE"},
             QObject::tr("Save a zip file of versions, counts and logs, with no secrets or customers' details."),
             {},
             supportBundleCommand}};
}

} // namespace evertill
