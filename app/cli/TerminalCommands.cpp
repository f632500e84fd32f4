#include "app/cli/BasketJson.h"
#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"
#include "app/cli/PlainReceipt.h"
#include "app/devices/scale/SerialScale.h"
#include "app/devices/terminal/TerminalDrivers.h"
#include "app/devices/terminal/simulators/TerminalSimulator.h"
#include "models/shop/selling/Receipt.h"
#include "models/shop/terminals/ScriptTerminal.h"
#include "sync/platform/Process.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QSaveFile>
#include <QTimer>

namespace evertill {

namespace {

void printTerminal(const Invocation &call, const TerminalSettings &settings)
{
    call.terminal.result({{"protocol", textOrNull(settings.protocol)},
                          {"address", textOrNull(settings.address)},
                          {"terminal_id", textOrNull(settings.terminalId)}},
                         settings.isSet() ? settings.protocol + u' ' + settings.address
                                          : QObject::tr("This till has no card terminal."));
}

ExitStatus setTerminalCommand(const Invocation &call)
{
    TerminalSettings settings{call.arguments.first(), call.arguments.value(1),
                              qEnvironmentVariable("EVERTILL_TERMINAL_SECRET")};
    if (settings.protocol == u"none")
        settings = {};
    else if (call.arguments.size() < 2 || (settings.protocol != zvtProtocol && settings.protocol != adyenProtocol))
        throw UsageMistake(QObject::tr("Give zvt or adyen and the terminal's address, or none."));
    if (settings.protocol == adyenProtocol) {
        settings.terminalId = call.required("id");
        settings.keyId = call.required("key-id");
        bool isNumber = false;
        const int version = call.options.value("key-version").toInt(&isNumber);
        settings.keyVersion = isNumber ? version : -1;
        settings.authority = readAuthority(call.required("root"));
        settings.secret =
            must(Terminal::secret("EVERTILL_TERMINAL_SECRET", QObject::tr("The shared key's passphrase: ")));
    }
    OpenTill till(call);
    must(settings.save(till.replica(), till.signInUser()));
    printTerminal(call, must(till.replica().read(TerminalSettings::read)));
    return Done;
}

ExitStatus showTerminalCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInUser();
    printTerminal(call, must(till.replica().read(TerminalSettings::read)));
    return Done;
}

ExitStatus testTerminalCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInUser();
    const Result<QString> id = attempt([&] { return openTerminal(till.replica(), makeTerminal, {})->test(); });
    // Not its own code, whose exit status would blame the server.
    if (!id)
        refuse(ErrorCode::Invalid, id.error().message);
    call.terminal.result({{"terminal_id", *id}}, QObject::tr("Terminal %1 answers.").arg(*id).simplified());
    return Done;
}

ExitStatus recoverPaymentsCommand(const Invocation &call)
{
    if (call.options.isSet("paid") && call.options.isSet("not-paid"))
        throw UsageMistake(QObject::tr("Give --paid or --not-paid, not both."));
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const ShopProfile shop = till.shop();
    Checkout checkout(till.replica());
    ScriptTerminal terminal(till.replica(), checkout, makeTerminal);
    TerminalOutcome outcome = terminal.recover(staff);
    // The terminal's own word comes first.
    if (outcome.kind == TerminalOutcome::Unknown && (call.options.isSet("paid") || call.options.isSet("not-paid")))
        outcome = terminal.decide(staff, call.options.isSet("paid"));
    const QStringList words{QObject::tr("No payment was open."), QObject::tr("It went through."),
                            QObject::tr("It did not go through."),
                            QObject::tr("Say what you find with \"terminal recover --paid\" or \"--not-paid\".")};
    QStringList lines = outcome.sale ? plainReceipt(layOutReceipt(*outcome.sale, shop)) : QStringList();
    lines << QString(outcome.message + u' ' + words.at(outcome.kind)).trimmed();
    call.terminal.resultInLines(
        {{"outcome", QStringList{"none", "paid", "not_paid", "unknown"}.at(outcome.kind)},
         {"message", textOrNull(outcome.message)},
         {"receipt", outcome.sale ? outcome.sale->receipt : QJsonValue()},
         {"sale", outcome.sale ? saleToJson(*outcome.sale, shop.rules.currency) : QJsonValue()}},
        lines);
    terminal.shown();
    return Done;
}

TerminalSimulator::Options simulatorOptions(const Invocation &call, const Currency &currency)
{
    using Options = TerminalSimulator::Options;
    const QMap<QString, bool Options::*> quirks{
        {"signature", &Options::wantsSignature},  {"latin", &Options::printsLatin},
        {"blocks", &Options::printsBlocks},       {"unasked-tags", &Options::addsUnaskedTags},
        {"keeps", &Options::keepsUnacknowledged}, {"no-slip", &Options::printsNothing},
        {"no-abort", &Options::ignoresAbort},     {"forgets", &Options::forgets},
        {"forces-part", &Options::forcesPart}};
    const QStringList customers{"pays", "declined", "cancels", "waits"};
    const qsizetype customer = customers.indexOf(call.options.value("customer"));
    if (customer < 0)
        throw UsageMistake(QObject::tr("--%1 takes one of %2.").arg("customer", customers.join(", ")));
    Options options{.customer = TerminalSimulator::Customer(customer),
                    .delay = std::chrono::seconds(call.number("seconds", 3600)),
                    .tip = must(currency.parse(call.options.value("tip")))};
    if (call.options.isSet("funds"))
        options.funds = must(currency.parse(call.options.value("funds")));
    for (const QString &name : call.options.values("quirk")) {
        if (!quirks.contains(name))
            throw UsageMistake(QObject::tr("--%1 takes one of %2.").arg("quirk", quirks.keys().join(", ")));
        options.*quirks.value(name) = true;
    }
    return options;
}

ExitStatus simulateCommand(const Invocation &call)
{
    const Currency currency = must(Currency::fromCode(call.options.value("currency")));
    const TerminalSimulator::Options options = simulatorOptions(call, currency);
    const auto simulator =
        TerminalSimulator::start(call.arguments.first(), currency, quint16(call.number("port", 65535)));
    simulator->setOptions(options);
    const TerminalSettings settings = simulator->settings();
    QJsonObject fields{{"listening", settings.address}};
    QStringList lines{QObject::tr("A simulated terminal is at %1. It moves no money.").arg(settings.address)};
    if (settings.protocol == adyenProtocol) {
        QSaveFile file(call.required("root"));
        if (!file.open(QIODevice::WriteOnly) || file.write(settings.authority) < 0 || !file.commit())
            refuse(ErrorCode::Storage,
                   QObject::tr("%1 could not be saved (%2).").arg(file.fileName(), file.errorString()));
        fields = {{"listening", settings.address},
                  {"id", settings.terminalId},
                  {"key_id", settings.keyId},
                  {"passphrase", settings.secret}};
        lines << QObject::tr("Its id is %1, its key's is \"%2\", and the passphrase is \"%3\".")
                     .arg(settings.terminalId, settings.keyId, settings.secret);
    }
    platform::quitWhenAskedTo(*QCoreApplication::instance());
    call.terminal.resultInLines(fields, lines);
    QCoreApplication::exec();
    return Done;
}

ExitStatus setScaleCommand(const Invocation &call)
{
    const bool isNone = call.arguments.first() == u"none";
    OpenTill till(call);
    must(ScaleSettings{isNone ? QString() : call.arguments.first(), call.arguments.value(1),
                       call.options.value("baud").toInt(), call.options.value("unit")}
             .save(till.replica(), till.signInUser()));
    const ScaleSettings saved = must(till.replica().read(ScaleSettings::read));
    call.terminal.result({{"protocol", textOrNull(saved.protocol)}, {"port", textOrNull(saved.port)}},
                         isNone ? QObject::tr("This till has no scale.") : saved.protocol + u' ' + saved.port);
    return Done;
}

ExitStatus readScaleCommand(const Invocation &call)
{
    using namespace std::chrono_literals;
    OpenTill till(call);
    till.signInUser();
    const ScaleSettings settings = must(till.replica().read(ScaleSettings::read));
    if (!settings.isSet())
        refuse(ErrorCode::Invalid, QObject::tr("This till has no scale."));
    const QString unit = call.arguments.value(0, "kg");
    ScaleWatch watch;
    QString problem;
    QEventLoop loop;
    const auto scale = makeSerialScale(settings, [&](const ScaleReading &reading, const QString &why) {
        watch.see(reading);
        problem = why;
        if (watch.weight(unit, {}))
            loop.quit();
    });
    QTimer::singleShot(3s, &loop, &QEventLoop::quit);
    loop.exec();
    const Result<NetWeight> weight = watch.weight(unit, {});
    if (!weight)
        refuse(ErrorCode::Invalid, problem.isEmpty() ? weight.error().message : problem);
    call.terminal.result({{"weight", weight->quantity.toString()}, {"unit", unit}},
                         till.shop().format().quantity(weight->quantity) + u' ' + unit);
    return Done;
}

} // namespace

QList<Command> terminalCommands()
{
    return {{"terminal set",
             {"zvt|adyen|none", "[HOST:PORT]"},
             QObject::tr("Set this till's card terminal.\nZVT's password, or Adyen's passphrase, comes from "
                         "EVERTILL_TERMINAL_SECRET."),
             {{"id", QObject::tr("Adyen: the terminal's id, such as V400m-123456789."), "ID"},
              {"key-id", QObject::tr("Adyen: the shared key's identifier."), "NAME"},
              {"key-version", QObject::tr("Adyen: the shared key's version."), "N", "1"},
              {"root", QObject::tr("Adyen: the file of the root certificate."), "FILE"}},
             setTerminalCommand},
            {"terminal show", {}, QObject::tr("Show this till's card terminal."), {}, showTerminalCommand},
            {"terminal test",
             {},
             QObject::tr("Check that the card terminal answers. It moves no money."),
             {},
             testTerminalCommand},
            {"terminal recover",
             {},
             QObject::tr("Settle a card payment or refund that broke off, and finish its sale if it was paid."),
             {{"paid", QObject::tr("If the terminal cannot say: you have seen that it went through.")},
              {"not-paid", QObject::tr("If the terminal cannot say: you have seen that it did not.")}},
             recoverPaymentsCommand},
            {"terminal simulate",
             {"zvt|adyen"},
             QObject::tr("Play a card terminal on this computer, for practice, until stopped."),
             {{"port", QObject::tr("Where it listens (default: any free one)."), "N"},
              {"currency", QObject::tr("The shop's currency."), "CODE", "EUR"},
              {"customer", QObject::tr("pays, declined, cancels or waits."), "WHAT", "pays"},
              {"seconds", QObject::tr("How long the customer takes."), "N", "0"},
              {"tip", QObject::tr("What the customer adds, if the shop takes tips."), "AMOUNT", "0"},
              {"funds", QObject::tr("The most that the card pays."), "AMOUNT"},
              {"quirk", QObject::tr("A habit of some real terminals. It may be repeated."), "NAME"},
              {"root", QObject::tr("Adyen: the file of the root certificate."), "FILE"}},
             simulateCommand},
            {"scale set",
             {"toledo|nci|cas|none", "[PORT]"},
             QObject::tr("Set this till's scale."),
             {{"baud", QObject::tr("The port's speed."), "N", "9600"},
              {"unit", QObject::tr("What a Toledo scale weighs in: kg or lb."), "UNIT", "kg"}},
             setScaleCommand},
            {"scale read", {"[UNIT]"}, QObject::tr("Give the steady weight on the scale."), {}, readScaleCommand}};
}

} // namespace evertill
