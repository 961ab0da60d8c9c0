# The frontis command with its own Java and the optional plugins. docs/deploying.md shows its use.
FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /frontis
COPY . .
RUN mvn -B -ntp -q -Dquick -Dmaven.test.skip=true -Pstandalone -pl tools/distribution -am package
WORKDIR /frontis/tools/distribution/target
RUN name=$(basename frontis-*.zip .zip) \
  && tar xzf "$name"-linux-*.tar.gz \
  && tar xzf "$name.tar.gz" "$name/optional" \
  && mv "$name" /opt/frontis

FROM debian:stable-slim
# Git gives pages the dates of their last commits, and Java needs a font to draw a social card.
RUN apt-get update \
  && apt-get install -y --no-install-recommends git fontconfig fonts-dejavu-core \
  && rm -rf /var/lib/apt/lists/*
COPY --from=build /opt/frontis /opt/frontis
# The image must work for any --user, who has no home folder in it.
ENV PATH=/opt/frontis/bin:$PATH FRONTIS_CACHE=/tmp/frontis
WORKDIR /site
EXPOSE 4000
ENTRYPOINT ["frontis"]
CMD ["build"]
