import Foundation

struct Timer {
    // --8<-- [start:steep]
    /// Each steep takes a little longer than the last.
    func seconds(steep: Int) -> Int {
        return 20 + 15 * (steep - 1)
    }
    // --8<-- [end:steep]
}
