-- The record of one call's arguments or results, and whether it fits what a spec expects.
local import, host = ...
local match = import("match")

local calls = {}

--- `refs` are the values themselves. `vals` are copies, so that later changes to a table do not rewrite the record.
function calls.record(...)
    local count = select("#", ...)
    local refs, vals = { n = count, ... }, { n = count, ... }
    for index = 1, count do
        if type(refs[index]) == "table" then
            vals[index] = host.copy(refs[index])
        end
    end
    return { refs = refs, vals = vals }
end

function calls.fits(record, expected)
    if record.vals.n ~= expected.n then
        return false
    end
    for index = 1, expected.n do
        local wanted, fits = expected[index], nil
        if match.is_matcher(wanted) then
            fits = wanted((match.is_ref_matcher(wanted) and record.refs or record.vals)[index])
        else
            fits = host.same(record.vals[index], wanted)
        end
        if not fits then
            return false
        end
    end
    return true
end

return calls
