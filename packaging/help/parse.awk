# Reads what generate.sh collects. Command 0 is the program itself, and its options are those of every command.
# For each command c up to commands: title[c], usage[c], about[c], and options[c] of term[c, i] and meaning[c, i].

BEGIN { commands = 0 }
/^@ / { title[++commands] = substr($0, 3); section = ""; next }
/^$/ { next }
/^Usage: / {
    usage[commands] = $0
    sub(/^Usage: .*\[(OPTIONS|options)\] ?/, "", usage[commands])
    section = "about"
    next
}
/^Commands:$/ { section = ""; next }
/^Options.*:$/ { section = commands && /every command/ ? "" : "options"; next }
section == "about" { about[commands] = about[commands] (about[commands] == "" ? "" : "\n") $0 }
section == "options" && /^  -/ {
    row = substr($0, 3)
    gap = index(row "  ", "  ")
    i = ++options[commands]
    term[commands, i] = substr(row, 1, gap - 1)
    gsub(/[<>]/, "", term[commands, i])
    meaning[commands, i] = substr(row, gap)
    sub(/^ +/, "", meaning[commands, i])
    next
}
# Qt wraps a long meaning.
section == "options" { sub(/^ +/, " "); meaning[commands, i] = meaning[commands, i] $0 }
