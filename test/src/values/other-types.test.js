import { column, endingWith, orders, reads, staysText } from "./column.js";

QUnit.module("values: sizes, durations and times", () => {
  reads("minutes and seconds may be spelled out", "duration", [
    ["1 hour, 31 minutes", 5460],
    ["2 minutes 5 seconds", 125],
    ["1 second", 1],
  ]);
  reads("sizes are bytes", "size", [
    ["900 B", 900],
    ["40 kB", 40000],
    ["1.5 MiB", 1572864],
    ["12 bytes", 12],
    ["0", 0],
  ]);
  reads(
    "sizes take a decimal comma",
    "size",
    [
      ["1,5 Mo", 1500000],
      ["3 ko", 3000],
    ],
    "fr",
  );
  reads("a listing that reaches G is in bytes, by 1,024", "size", [
    ["900", 900],
    ["1.5K", 1536],
    ["14M", 14680064],
    ["1G", 2 ** 30],
  ]);
  orders("a listing's 1010K comes before its 1.0M", ["900", "1010K", "1.0M"]);
  reads("a whole B beside K is bytes", "size", [
    ["900B", 900],
    ["1.5K", 1536],
    ["3M", 3145728],
  ]);
  reads("B is billions beside a bare count", "number", [
    ["14B", 14e9],
    ["950", 950],
    ["2K", 2000],
  ]);
  reads("B is billions where it has decimals", "number", [
    ["70B", 70e9],
    ["1.5B", 1.5e9],
    ["800K", 800000],
  ]);
  reads("B is billions where there is no K", "number", [
    ["405B", 405e9],
    ["125M", 125e6],
  ]);
  reads(
    "a machine's number is seconds among durations",
    "duration",
    [
      [{ machine: "90" }, 90],
      [{ machine: "1.5" }, 1.5],
      ["1h 5m", 3900],
    ],
    "de",
  );
  reads(
    "a machine's number is bytes among sizes",
    "size",
    [
      [{ machine: "90" }, 90],
      ["1,5 kB", 1500],
    ],
    "de",
  );
  for (const locale of ["fi", "da"]) {
    reads(
      `dotted times are times in ${locale}`,
      "time",
      [
        ["13.10", "13:10"],
        ["9.05", "09:05"],
      ],
      locale,
    );
  }
  reads("dotted times are numbers in English", "number", [
    ["13.10", 13.1],
    ["9.05", 9.05],
  ]);
  reads("a dotted time is read with am or pm, and beside such times", "time", [
    ["1.10 pm", "13:10"],
    ["11.45am", "11:45"],
    ["14.30", "14:30"],
  ]);
  reads("durations are seconds", "duration", [
    ["1h 5m", 3900],
    ["2d 3h", 183600],
    ["1.5 hours", 5400],
    ["250 ms", 0.25],
    ["2 days, 1:02:03", 176523],
  ]);
  reads("clock durations end in seconds", "duration", [
    ["1:02:10", 3730],
    ["59:30", 3570],
    ["9:05", 545],
  ]);
  reads("minutes and seconds beside an hour are not times of day", "duration", [
    ["1:02:10", 3730],
    ["9:05", 545],
  ]);
  reads("metres are not minutes", "number", [
    ["5 m", 5],
    ["10 m", 10],
    ["-", null],
  ]);
  reads("times of day are 24-hour strings", "time", [
    ["1:10 PM", "13:10"],
    ["12:05 AM", "00:05"],
    ["8 a.m.", "08:00"],
    ["noon", "12:00"],
    ["23:59:59", "23:59:59"],
  ]);
  reads("a time element's duration is read", "duration", [
    [{ machine: "PT1H5M" }, 3900],
    ["45m", 2700],
  ]);
  orders("times of day order from midnight", ["12:05 AM", "9:30 am", "12:00 PM", "1:10 PM"]);

  QUnit.test("the last cell of a long Danish column shows that its dots are decimal points", (assert) => {
    for (const last of ["12.75", "45.10"])
      assert.strictEqual(column(endingWith("13.10", last), "da").values[0], 13.1);
  });

  QUnit.test("the last cell of a long column shows that it holds durations", (assert) => {
    assert.strictEqual(column(endingWith("9:05", "59:30")).values[0], 545);
  });
});

QUnit.module("values: names, versions and addresses", () => {
  reads("yes and no are booleans", "boolean", [
    ["Yes", true],
    ["no", false],
    ["TRUE", true],
    [false, false],
    ["", null],
  ]);
  reads("ticks and crosses are booleans", "boolean", [
    ["✓", true],
    ["✔\ufe0f", true],
    ["✅", true],
    ["✗", false],
    ["✘", false],
    ["❌", false],
  ]);
  staysText("a third answer makes categories", ["Yes", "No", "Maybe"]);
  orders("months order by the calendar", ["Jan", "February", "April", "Sept.", "Dec"]);
  orders("months order in the page's language", ["janvier", "février", "août", "décembre"], "fr");
  orders("weekdays order from Monday", ["segunda-feira", "quarta-feira", "sábado", "domingo"], "pt");
  staysText("first names stay text", ["April", "May", "June", "Bob"]);
  orders("versions order part by part", ["1.9", "1.9.2", "v1.9.12", "1.10.0", "10.0.19041"]);
  reads("versions that could be dates are versions", "version", [
    ["1.9.12", "1.9.12"],
    ["2.1.10", "2.1.10"],
  ]);
  reads(
    "addresses that could be grouped numbers are addresses",
    "ip",
    [["192.168.100.200", "192.168.100.200"]],
    "de",
  );
  orders("addresses order numerically", ["9.0.0.1", "192.0.2.9", "192.0.2.100", "198.51.100.1"]);
  orders("networks order by address, then by prefix length", [
    "10.0.0.0/8",
    "10.0.0.0/16",
    "10.0.0.0",
    "10.2.0.0/16",
    "10.10.0.0/16",
  ]);
  orders("IPv6 addresses order numerically, after IPv4", [
    "198.51.100.1",
    "::",
    "::1",
    "2001:db8::/32",
    "2001:db8::9",
    "2001:DB8::A",
    "2001:db8::10",
    "2001:db8:0:0:0:0:1:0",
    "2001:db8:1::",
    "fe80::1",
  ]);
  staysText("hardware addresses and scoped names stay text", ["00:1a:2b:3c:4d:5e", "std::map", "1::2::3"]);
  orders("pre-releases come before their release", [
    "1.9.0",
    "2.0.0-alpha",
    "2.0.0-alpha.1",
    "2.0-beta2",
    "2.0.0-rc.2",
    "2.0.0-rc.10",
    "2.0.0",
    "2.0.1-SNAPSHOT",
    "2.0.1",
  ]);
  orders("a timestamp is a part of a version like any other", ["1.0.9", "1.0.20310305131007", "1.1.0"]);
  staysText("measures and ranges are not pre-releases", ["2.5-inch", "3.5-inch", "1.5-2.5"]);

  QUnit.test("the last cell of a long column shows that it holds versions", (assert) => {
    const { type, values, sortKey } = column(["1.9", ...endingWith("1.10", "1.9.2")]);
    assert.deepEqual([type, values[1]], ["version", "1.10"]);
    assert.true(sortKey("1.9") < sortKey("1.9.2") && sortKey("1.9.2") < sortKey("1.10"));
  });

  QUnit.test("a stray version leaves amounts and whole numbers as they are", (assert) => {
    for (const cells of [
      ["1.05", "2.50"],
      ["-1.5", "2.5"],
      ["$1.5", "$2.5"],
      ["1", "2"],
    ])
      assert.strictEqual(column([...cells, "1.9.2"]).type, "number", cells.join());
  });
});
