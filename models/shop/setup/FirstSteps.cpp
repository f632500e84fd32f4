#include "models/shop/setup/FirstSteps.h"

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/common/DeviceSettings.h"
#include "models/shop/selling/Printer.h"
#include "sync/replica/recovery/Backups.h"

namespace evertill {

namespace {

constexpr QChar skippedMark = u's';

} // namespace

void FirstSteps::begin(Transaction &transaction)
{
    device::setSetting(transaction, device::firstSteps, QString(count, u'-'));
}

std::optional<FirstSteps::States> FirstSteps::read(Replica &replica)
{
    const auto states = replica.read([&](Transaction &transaction) -> std::optional<States> {
        const QString marks = device::setting(transaction, device::firstSteps);
        if (marks.size() != count)
            return std::nullopt;
        const std::array<bool, count> isDone{
            !Catalogue(transaction).isEmpty(),
            transaction.sql.value("SELECT count(*) FROM staff WHERE deleted_at IS NULL").toInt() > 1,
            PrinterSettings::read(transaction).kind != PrinterSettings::Kind::None,
            !Backups(replica.source()).chosenFolder().isEmpty(),
            transaction.sql.value("SELECT 1 FROM sales LIMIT 1").isValid()};
        States found{};
        for (int step = 0; step < count; ++step)
            found.at(step) = isDone.at(step)                 ? State::Done
                             : marks.at(step) == skippedMark ? State::Skipped
                                                             : State::ToDo;
        return found;
    });
    return states.value_or(std::nullopt);
}

Result<> FirstSteps::setSkipped(Replica &replica, Step step, bool isSkipped)
{
    return replica.write([&](Transaction &transaction) {
        if (QString marks = device::setting(transaction, device::firstSteps); marks.size() == count)
            device::setSetting(transaction, device::firstSteps,
                               marks.replace(step, 1, isSkipped ? skippedMark : QChar(u'-')));
    });
}

Result<> FirstSteps::end(Replica &replica)
{
    return replica.write([](Transaction &transaction) { device::setSetting(transaction, device::firstSteps, {}); });
}

} // namespace evertill
