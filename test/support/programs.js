/** Small programs as their authors would indent them, by the ending of their file names. */
export const PROGRAMS = {
  js: `import { a, b } from './a.js';

// Sums (some of) the items.
export function sum(items, options) {
    const table = {
        name: "a { b",
        list: [1, 2],
        run() {
            return \`x \${items[0]} y\`;
        },
    };
    for (const item of items) {
        if (item > 0)
            total += item;
        else if (item < -9) {
            fail(item,
                 options);
        } else {
            /* rare */
            skip();
        }
    }
    switch (total) {
        case 1:
            one();
            break;
        default:
            other();
    }
    try {
        items.forEach((item) => {
            use(item);
        });
    } catch (error) {
        log(error);
    }
    return total;
}
`,
  tsx: `interface Props {
    title: string;
}

class List<T> extends Base {
    items: T[] = [];
    render(props: Props) {
        return (
            <ul>
                <li>
                    <b>{props.title}</b>
                </li>
                <Item
                    id="a"
                    on={() => run()}
                />
            </ul>
        );
    }
}
`,
  java: `public class Sum {
    private int total = 0;

    @Override
    public int add(int[] items) {
        for (int item : items) {
            if (item > 0)
                total += item;
            else {
                log("a { b", 'c');
            }
        }
        switch (total) {
            case 1:
                one();
                break;
            default:
                other();
        }
        return total;
    }
}
`,
  py: `import os

class Sum:
    def add(self, items,
            limit):
        table = {
            "a": [1, 2],
            "b": f"x {limit} y",
        }
        for item in items:
            # Only some count.
            if item > 0:
                total += item
            elif item < -9:
                fail(item)
            else:
                skip('a: b')
        try:
            run(total)
        except Error:
            log()
        finally:
            close()
        return total
`,
  css: `@media (min-width: 10px) {
    a:hover {
        color: rgb(1, 2, 3);
        content: "a { b";
    }
}

/* Rare. */
p {
    margin: 0;
}
`,
  json: `{
    "name": "a { b",
    "list": [
        1,
        [2, 3],
        {
            "deep": true
        }
    ]
}
`,
  xml: `<list>
    <item id="a">
        <name>One</name>
        <empty/>
    </item>
    <!-- Rare. -->
    <item
        id="b">
        Two
    </item>
</list>
`,
  html: `<div class="a">
    <ul>
        <li>One</li>
    </ul>
    <br>
    <script>
        if (a) {
            run("b");
        }
    </script>
    <style>
        p {
            margin: 0;
        }
    </style>
</div>
`,
};
