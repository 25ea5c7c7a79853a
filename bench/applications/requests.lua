-- For wrk: sends the requests in turn. Each argument is a request, as METHOD PATH [BODY].
local requests, sent = {}, 0

function init(arguments)
  local headers = {["Content-Type"] = "application/json", ["Cookie"] = "session=a1b2c3; theme=dark"}
  for i, argument in ipairs(arguments) do
    local method, path, body = argument:match("(%S+) (%S+) ?(.*)")
    requests[i] = wrk.format(method, path, headers, body ~= "" and body or nil)
  end
end

function request()
  sent = sent + 1
  return requests[sent % #requests + 1]
end

function done(summary, latency)
  local errors = summary.errors
  local failed = errors.connect + errors.read + errors.write + errors.status + errors.timeout
  print(summary.requests / summary.duration * 1e6, latency:percentile(99) / 1000, failed)
end
