title: Leaf & Kettle
tagline: A small almanac of tea
description: A small almanac of tea. What to brew, how hot, and for how long.
footer: Leaf & Kettle is the demonstration site of Frontis.
