# The image for Exercism's test runner, analyzer and representer: see docs/ci.md.
FROM node:22-slim AS build
WORKDIR /opt/test-runner
COPY . .
RUN npm ci --ignore-scripts && npm run build && npm prune --omit=dev --ignore-scripts

FROM node:22-slim
ARG KATA_FLAGS=""
ENV KATA_FLAGS=$KATA_FLAGS
WORKDIR /opt/test-runner
COPY --from=build /opt/test-runner .
ENTRYPOINT ["/opt/test-runner/bin/run.sh"]
