# After packaging/build or mvn package: docker build -f packaging/server/Dockerfile -t assay server/target
FROM eclipse-temurin:17-jre
RUN groupadd --gid 10001 assay && \
    useradd --uid 10001 --gid assay --home-dir /var/lib/assay --no-create-home --shell /usr/sbin/nologin assay && \
    install -d -m 700 -o assay -g assay /var/lib/assay
# For docker exec, which does not go through the entry point.
RUN printf '#!/bin/sh\nexec java -jar /opt/assay.jar "$@"\n' >/usr/local/bin/assay && chmod 755 /usr/local/bin/assay
COPY assay.jar /opt/assay.jar
USER 10001
ENV ASSAY_DATA=/var/lib/assay
VOLUME /var/lib/assay
EXPOSE 8443
# Inlining is cut as in the launcher, .mvn/run-java.sh.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-XX:MaxInlineLevel=9", "-XX:InlineSmallCode=1000", \
    "-XX:FreqInlineSize=150", "-jar", "/opt/assay.jar"]
CMD ["serve", "--listen", "0.0.0.0:8443"]
