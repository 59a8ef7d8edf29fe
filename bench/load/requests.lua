-- For wrk, with one thread. Arguments: a file with one JSON body a line, the line to start at, the
-- first serial number, and a token for the mutations. It prints its figures as a last line of JSON.
local requests, bodies, headers_of, at, serial = {}, {}, {}, 0, 0
local anonymous = { ["Content-Type"] = "application/json" }
local signed_in = { ["Content-Type"] = "application/json" }
local worker

function setup(thread)
  worker = thread
end

function init(args)
  at, serial = tonumber(args[2]), tonumber(args[3])
  signed_in.Authorization = "Bearer " .. args[4]
  failures, first_failure = 0, ""
  for body in io.lines(args[1]) do
    local headers = body:find('"mutation ', 1, true) and signed_in or anonymous
    requests[#requests + 1] = wrk.format("POST", nil, headers, body)
    headers_of[#requests] = headers
    bodies[#requests] = body:find("@@", 1, true) and body
  end
end

function request()
  at = at % #requests + 1
  if not bodies[at] then return requests[at] end
  serial = serial + 1
  return wrk.format("POST", nil, headers_of[at], (bodies[at]:gsub("@@", string.format("%.0f", serial))))
end

function response(status, _, body)
  local refused = body:find('{"data":{"addBook"', 1, true) and not body:find('"__typename":"Book"', 1, true)
  if status ~= 200 or refused or body:find('"errors":', 1, true) then
    failures = failures + 1
    if failures == 1 then first_failure = status .. " " .. body:sub(1, 300) end
  end
end

function done(summary, latency)
  local lost = summary.errors.connect + summary.errors.read + summary.errors.write + summary.errors.timeout
  if worker:get("failures") > 0 then io.stderr:write("First failure: ", worker:get("first_failure"), "\n") end
  print(string.format('{"requests":%d,"seconds":%f,"p50Ms":%f,"p99Ms":%f,"errors":%d}',
    summary.requests, summary.duration / 1e6, latency:percentile(50) / 1e3, latency:percentile(99) / 1e3,
    worker:get("failures") + lost))
end
