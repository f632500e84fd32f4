# After parse.awk: prints a shell function that lists what may follow some words of a command. An option with a value
# is listed as --data=DIR, and a file among the arguments as :files.

function optionsOf(c,    i, option, list) {
    for (i = 1; i <= options[c]; i++) {
        option = substr(term[c, i], index(term[c, i], "--"))
        sub(/ /, "=", option)
        list = list " " option
    }
    return list
}

function add(start, more) {
    if (!(start in follows))
        starts[++count] = start
    follows[start] = follows[start] more
}

END {
    for (c = 1; c <= commands; c++) {
        start = ""
        depth = split(title[c], words, " ")
        for (w = 1; w <= depth; w++) {
            if (!index(children[start] " ", " " words[w] " ")) {
                children[start] = children[start] " " words[w]
                add(start, " " words[w])
            }
            start = start " " words[w]
        }
        add(start, optionsOf(c) (usage[c] ~ /FILE/ ? " :files" : ""))
    }
    print "# Completion for " name ", made from its --help.\n"
    print stem "_words() {\n    echo '" optionsOf(0) "'\n    case $1 in"
    for (s = 1; s <= count; s++)
        print "    '" starts[s] "') echo '" follows[starts[s]] "' ;;"
    print "    esac\n}\n"
}
